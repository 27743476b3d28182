/** Engines copy a slice this short. A longer one, as a key, would keep the caller's whole text alive. */
const LONGEST_KEY = 12;
const MOST_KEYS = 1 << 14;

/** Caches a pure function of words, which a text repeats over and over. */
export function remembering<T>(compute: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    if (text.length > LONGEST_KEY) return compute(text);
    const known = results.get(text);
    if (known !== undefined) return known;
    if (results.size === MOST_KEYS) results.clear();
    const result = compute(text);
    results.set(text, result);
    return result;
  };
}

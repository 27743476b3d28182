const MOST_GRAPHEMES = 10;

const graphemesOf = (text: string): string[] =>
  Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);

/** A little of the line on each side of an index, with an ellipsis where the line goes on. */
export function excerpt(text: string, at: number): [string, string] {
  const before = graphemesOf(text.slice(text.lastIndexOf('\n', at - 1) + 1, at));
  const after = graphemesOf(text.slice(at).split('\n', 1)[0]);
  const more = (graphemes: string[]): string => (graphemes.length > MOST_GRAPHEMES ? '…' : '');
  return [
    more(before) + before.slice(-MOST_GRAPHEMES).join(''),
    after.slice(0, MOST_GRAPHEMES).join('') + more(after),
  ];
}

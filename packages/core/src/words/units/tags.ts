/** Where a unit stands in its word: beginning, middle, end, or single. */
export const B = 0;
export const M = 1;
export const E = 2;
export const S = 3;
export const TAG_NAMES = 'BMES';

export const startsWord = (tag: number): boolean => tag === B || tag === S;
export const endsWord = (tag: number): boolean => tag >= E;
export const tagFor = (starts: boolean, ends: boolean): number => (ends ? (starts ? S : E) : starts ? B : M);

/** What the rules say of the gap before a unit. */
export const FREE = 0;
export const CUT = 1;
export const JOIN = 2;

/** Whether a tag fits the gaps on its two sides. */
export const fits = (tag: number, before: number, after: number): boolean =>
  before !== (startsWord(tag) ? JOIN : CUT) && after !== (endsWord(tag) ? JOIN : CUT);

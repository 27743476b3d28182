import { BREAK, ORDERED, STABLE, stabilityOf } from './stability.js';

// A code unit's kind:   MARKUP │ BRACKET │ MARK │ STOPS_IN_PAIRS │ STOPS │ stability
export const STABILITY = 7;
/** It needs a closer look. This bit alone is the kind of a code unit that has not been met yet. */
const STOPS = 8;
/** It does so only after another of its sort. */
const STOPS_IN_PAIRS = 16;
// What a level may want a character for.
export const MARK = 32;
export const BRACKET = 64;
export const MARKUP = 128;
const WANTED = MARK | BRACKET | MARKUP;

const USUAL_COUNT = 1024;

/**
 * Finds the characters that a level has to look at, such as marks and brackets. They are noted in the pass that finds
 * the block's end, so that the level need not read the text again.
 */
export class CharacterFinder {
  /** The first `count` of these, in order, as indexes of the block's plain text, and their kinds. */
  indexes = new Int32Array(USUAL_COUNT);
  kinds = new Uint8Array(USUAL_COUNT);
  count = 0;
  /** All their kinds together. */
  seen = 0;
  private readonly byCode = new Uint8Array(0x10000).fill(STOPS);

  constructor(private readonly wantedFor: (code: number) => number) {}

  kindOf(code: number): number {
    if (this.byCode[code] !== STOPS) return this.byCode[code];
    const stability = stabilityOf(code);
    const stops = stability === STABLE ? 0 : stability === ORDERED ? STOPS_IN_PAIRS : STOPS;
    this.byCode[code] = stability | stops | this.wantedFor(code);
    return this.byCode[code];
  }

  /** Whether a code unit is wanted, or a line break. */
  isNotable(code: number): boolean {
    return (this.kindOf(code) & WANTED) !== 0 || stabilityOf(code) === BREAK;
  }

  /**
   * Reads on from `from`, in a block that starts at `base`. Returns the first index that may hold anything but
   * plain text within a line, or the text's length.
   */
  readPlain(text: string, from: number, base: number): number {
    const { byCode } = this;
    const length = text.length;
    let last = from > 0 ? byCode[text.charCodeAt(from - 1)] : 0;
    let at = from;
    // Four at a time, with one test, since whether a letter bears a mark is too random to branch on.
    for (; at + 3 < length; at += 4) {
      const a = byCode[text.charCodeAt(at)];
      const b = byCode[text.charCodeAt(at + 1)];
      const c = byCode[text.charCodeAt(at + 2)];
      const d = byCode[text.charCodeAt(at + 3)];
      const found =
        ((a | b | c | d) & (STOPS | WANTED)) | (((a & (last | b)) | (c & (b | d))) & STOPS_IN_PAIRS);
      if (found !== 0) {
        if (found & ~WANTED) break;
        if (a & WANTED) this.add(at - base, a);
        if (b & WANTED) this.add(at - base + 1, b);
        if (c & WANTED) this.add(at - base + 2, c);
        if (d & WANTED) this.add(at - base + 3, d);
      }
      last = d;
    }
    for (; at < length; at++) {
      const kind = byCode[text.charCodeAt(at)];
      if (kind & (STOPS | (last & STOPS_IN_PAIRS))) return at;
      if (kind & WANTED) this.add(at - base, kind);
      last = kind;
    }
    return length;
  }

  clear(): void {
    this.count = this.seen = 0;
    if (this.indexes.length > USUAL_COUNT) this.resize(USUAL_COUNT);
  }

  /** Keeps a character if it is wanted. */
  note(index: number, kind: number): void {
    if (kind & WANTED) this.add(index, kind);
  }

  /** Finds the wanted characters of a text in a pass of its own. */
  find(text: string): void {
    this.clear();
    for (let at = this.readPlain(text, 0, 0); at < text.length; at = this.readPlain(text, at + 1, 0))
      this.note(at, this.kindOf(text.charCodeAt(at)));
  }

  private add(index: number, kind: number): void {
    if (this.count === this.indexes.length) this.resize(2 * this.count);
    this.indexes[this.count] = index;
    this.kinds[this.count++] = kind;
    this.seen |= kind;
  }

  private resize(size: number): void {
    const { indexes, kinds, count } = this;
    this.indexes = new Int32Array(size);
    this.kinds = new Uint8Array(size);
    this.indexes.set(indexes.subarray(0, count));
    this.kinds.set(kinds.subarray(0, count));
  }
}

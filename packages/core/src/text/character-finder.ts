import { BREAK, ORDERED, STABLE, stabilityOf } from './stability.js';

// The bits of a code unit's kind.
export const STABILITY = 7;
export const WANTED = 8;
/** It needs a closer look. This bit alone is the kind of a code unit that has not been met yet. */
const STOPS = 16;
/** It does so only after another of its sort. */
const STOPS_IN_PAIRS = 32;

const USUAL_COUNT = 1024;

/**
 * Finds the characters that a level has to look at, such as marks and brackets. They are noted in the pass that finds
 * the block's end, so that the level need not read the text again.
 */
export class CharacterFinder {
  /** The first `count` of these, in order, as indexes of the block's plain text. */
  indexes = new Int32Array(USUAL_COUNT);
  count = 0;
  /** By code unit: its stability and the flags above. */
  private readonly kinds = new Uint8Array(0x10000).fill(STOPS);

  constructor(private readonly isWanted: (code: number) => boolean) {}

  kindOf(code: number): number {
    if (this.kinds[code] !== STOPS) return this.kinds[code];
    const stability = stabilityOf(code);
    const ordinary = stability === STABLE ? 0 : stability === ORDERED ? STOPS_IN_PAIRS : STOPS;
    this.kinds[code] = stability | ordinary | (this.isWanted(code) ? WANTED | STOPS : 0);
    return this.kinds[code];
  }

  /** Whether a code unit is wanted, or a line break. */
  isNotable(code: number): boolean {
    return (this.kindOf(code) & WANTED) !== 0 || stabilityOf(code) === BREAK;
  }

  /** The first index from `from` on that may hold anything but ordinary, plain text; or the text's length. */
  skipOrdinary(text: string, from: number): number {
    const { kinds } = this;
    const length = text.length;
    let last = from > 0 ? kinds[text.charCodeAt(from - 1)] : 0;
    let at = from;
    // Four at a time, with one test, since whether a letter bears a mark is too random to branch on.
    for (; at + 3 < length; at += 4) {
      const a = kinds[text.charCodeAt(at)];
      const b = kinds[text.charCodeAt(at + 1)];
      const c = kinds[text.charCodeAt(at + 2)];
      const d = kinds[text.charCodeAt(at + 3)];
      if (((a | b | c | d) & STOPS) | (((a & (last | b)) | (c & (b | d))) & STOPS_IN_PAIRS)) break;
      last = d;
    }
    for (; at < length; at++) {
      const kind = kinds[text.charCodeAt(at)];
      if (kind & (STOPS | (last & STOPS_IN_PAIRS))) return at;
      last = kind;
    }
    return length;
  }

  clear(): void {
    this.count = 0;
    if (this.indexes.length > USUAL_COUNT) this.indexes = new Int32Array(USUAL_COUNT);
  }

  add(index: number): void {
    if (this.count === this.indexes.length) {
      const larger = new Int32Array(2 * this.count);
      larger.set(this.indexes);
      this.indexes = larger;
    }
    this.indexes[this.count++] = index;
  }

  /** Finds the wanted characters of a text in a pass of its own. */
  find(text: string): void {
    this.clear();
    for (let at = this.skipOrdinary(text, 0); at < text.length; at = this.skipOrdinary(text, at + 1)) {
      if (this.kindOf(text.charCodeAt(at)) & WANTED) this.add(at);
    }
  }
}

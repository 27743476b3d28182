import { BREAK, STABLE, stabilityOf } from './stability.js';

/** Added to the stability of a code unit that is wanted. */
export const WANTED = 8;

const USUAL_COUNT = 1024;

/**
 * Finds the characters that a level has to look at, such as marks and brackets. They are noted in the pass that finds
 * the block's end, so that the level need not read the text again.
 */
export class CharacterFinder {
  /** The first `count` of these, in order, as indexes of the block's plain text. */
  indexes = new Int32Array(USUAL_COUNT);
  count = 0;
  /** By code unit: its stability, with `WANTED` if it is one; 0 if not met yet. */
  private readonly kinds = new Uint8Array(0x10000);

  constructor(private readonly isWanted: (code: number) => boolean) {}

  kindOf(code: number): number {
    this.kinds[code] ||= stabilityOf(code) + (this.isWanted(code) ? WANTED : 0);
    return this.kinds[code];
  }

  /** Whether a code unit is wanted, or a line break. */
  isNotable(code: number): boolean {
    return (this.kindOf(code) & WANTED) !== 0 || this.kindOf(code) === BREAK;
  }

  /** The first index from `from` on that may hold anything but a stable character, or the text's length. */
  skipOrdinary(text: string, from: number): number {
    const { kinds } = this;
    const length = text.length;
    let at = from;
    // Four at a time. `STABLE` is 1, so the product is 1 only if all of them are.
    for (; at + 3 < length; at += 4) {
      const first = Math.imul(kinds[text.charCodeAt(at)], kinds[text.charCodeAt(at + 1)]);
      const second = Math.imul(kinds[text.charCodeAt(at + 2)], kinds[text.charCodeAt(at + 3)]);
      if (Math.imul(first, second) !== 1) break;
    }
    while (at < length && kinds[text.charCodeAt(at)] === STABLE) at++;
    return at;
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

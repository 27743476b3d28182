// A text repeats its tokens and marks over and over. Each spelling gets a small integer, its type, without a
// string being made for it, and what depends on spelling alone is worked out once for each type.
import { slotFor, spellingKey } from '../../features/hashing.js';

/** The type of a text that is too long to be given one. */
export const UNTYPED = -1;

const LONGEST = 24;
const CAPACITY = 1 << 14;
const SLOT_BITS = 15;
/** More than one candidate can need. */
const SPARE = 256;

class TokenTypes {
  /** By type. Type 0 is the empty text. */
  readonly texts = [''];
  /** Goes up whenever all types are forgotten. */
  generation = 0;
  /** Hash of the spelling → type, with linear probing. */
  private readonly slots = new Int16Array(1 << SLOT_BITS);

  /** A short cut for the many marks of one code unit. */
  private readonly singles = new Int16Array(0x10000);

  /** Call it between candidates, when no type is held. Forgetting only ever costs time. */
  makeRoom(): void {
    if (this.texts.length < CAPACITY - SPARE) return;
    this.texts.length = 1;
    this.slots.fill(0);
    this.singles.fill(0);
    this.generation++;
  }

  of(text: string, start: number, end: number): number {
    const single = end === start + 1 ? this.singles[text.charCodeAt(start)] : 0;
    return single || this.find(text, start, end);
  }

  private find(text: string, start: number, end: number): number {
    const length = end - start;
    if (length === 0) return 0;
    if (length > LONGEST || this.texts.length === CAPACITY) return UNTYPED;
    const first = slotFor(spellingKey(text, start, end), 32 - SLOT_BITS);
    for (let slot = first; ; slot = (slot + 1) & ((1 << SLOT_BITS) - 1)) {
      const type = this.slots[slot];
      if (type === 0) return this.learn(text, start, end, slot);
      const known = this.texts[type];
      if (known.length !== length) continue;
      let same = 0;
      while (same < length && known.charCodeAt(same) === text.charCodeAt(start + same)) same++;
      if (same === length) return type;
    }
  }

  private learn(text: string, start: number, end: number, slot: number): number {
    // A fresh string, because a slice would keep the caller's whole text alive.
    const codes = Array.from({ length: end - start }, (_, i) => text.charCodeAt(start + i));
    this.slots[slot] = this.texts.push(String.fromCharCode(...codes)) - 1;
    if (codes.length === 1) this.singles[codes[0]] = this.slots[slot];
    return this.slots[slot];
  }
}

/** Spelling knows no language, so all packs share it. */
export const tokenTypes = new TokenTypes();

/** Remembers a function from a type's text to a whole number of 0 or more. */
export class ByType {
  /** Each result plus one; 0 is "not worked out yet". */
  private readonly cells = new Int32Array(CAPACITY);
  private generation = tokenTypes.generation;

  constructor(readonly compute: (text: string) => number) {}

  get(type: number): number {
    const cell = this.cells[type];
    return cell !== 0 && this.generation === tokenTypes.generation ? cell - 1 : this.learn(type);
  }

  private learn(type: number): number {
    if (this.generation !== tokenTypes.generation) this.cells.fill(0);
    this.generation = tokenTypes.generation;
    this.cells[type] = this.compute(tokenTypes.texts[type]) + 1;
    return this.cells[type] - 1;
  }
}

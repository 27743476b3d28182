import { type BlockKind, endsPage } from '../text/blocks.js';
import { isLineBreak, isSpace } from '../text/space.js';
import { TshegError } from '../types/errors.js';

/** The longest line, or wrapped paragraph, that a stream holds, in UTF-16 code units. */
export const LONGEST_BLOCK = 25_000_000;

export function checkBlockLength(kind: BlockKind | 'sentence', start: number, end: number): void {
  if (end - start <= LONGEST_BLOCK) return;
  const block = `The ${kind === 'page' ? 'line' : kind} at offset ${start}`;
  throw new TshegError(
    'limit',
    `${block} is longer than ${LONGEST_BLOCK} code units, the most that a stream holds.`,
  );
}

/** Chunks are joined this many at a time, or tiny ones would take more memory than their text. */
const LOOSE_CHUNKS = 1024;

/** Whole blocks, and where they start in the stream. */
export interface Blocks {
  readonly text: string;
  readonly start: number;
}

/**
 * Holds chunks back until their blocks are complete, looking at each character once. It finds the same
 * block ends as `forEachBlock`, which has the whole text to look ahead in. Offsets are in the whole stream.
 */
export class BlockBuffer {
  private joined: string[] = [];
  private loose: string[] = [];
  /** The stretch that is held. */
  private start = 0;
  private end = 0;
  /** Where the unfinished block starts. */
  private open = 0;
  /** Where the last line break ends, if only white space has followed it. */
  private afterBreak = -1;
  private previous = 0;

  constructor(private readonly kind: BlockKind) {}

  /** Returns the blocks that this chunk completes. */
  push(chunk: string): Blocks | undefined {
    const through = this.scan(chunk);
    this.end += chunk.length;
    if (through === 0) {
      checkBlockLength(this.kind, this.open, this.end);
      if (this.loose.push(chunk) === LOOSE_CHUNKS) this.joined.push(this.loose.splice(0).join(''));
      return undefined;
    }
    this.loose.push(chunk.slice(0, through));
    const blocks = this.drain();
    // The blank line that shows a paragraph to be over also starts the next block, so both get it.
    this.loose.push(blocks.text.slice(this.open - this.start), chunk.slice(through));
    this.start = this.open;
    return blocks;
  }

  /** Where the text that is held starts. */
  get heldFrom(): number {
    return this.start;
  }

  /** Gives up all that is held. */
  drain(): Blocks {
    return { text: [...this.joined.splice(0), ...this.loose.splice(0)].join(''), start: this.start };
  }

  /** Returns how much of the chunk it takes to show the last block end in it, or 0 if it has none. */
  private scan(chunk: string): number {
    let through = 0;
    for (let i = 0; i < chunk.length; i++) {
      const code = chunk.charCodeAt(i);
      if (isLineBreak(code)) {
        const after = this.end + i + 1;
        const last = i > 0 ? chunk.charCodeAt(i - 1) : this.previous;
        let next =
          this.kind === 'line' || code === 0x2029
            ? after
            : code === 0x0a && last === 0x0d
              ? -1
              : this.afterBreak;
        if (next < 0 && this.kind === 'page' && endsPage(after - 1 - this.open, last)) next = after;
        this.afterBreak = after;
        if (next < 0) continue;
        checkBlockLength(this.kind, this.open, next - 1);
        this.open = next;
        through = i + 1;
      } else if (this.afterBreak >= 0 && !isSpace(code)) this.afterBreak = -1;
    }
    if (chunk) this.previous = chunk.charCodeAt(chunk.length - 1);
    return through;
  }
}

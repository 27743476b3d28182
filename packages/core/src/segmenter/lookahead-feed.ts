// Sentences from a text that is still arriving. It is read one code unit at a time, so that how it was cut into
// chunks cannot matter, and only a window at its end is looked at, so that the work does not grow with the line.
//
//   … │ window, for context ·········· │ last N: undecided │ not here yet
import { noFence, passLines } from '../levels/fences.js';
import { createSentenceEngine } from '../sentences/engine.js';
import { isLineBreak, isSpace, skipSpace, trimEnd } from '../text/space.js';
import { levelOf, type Settings } from '../types/options.js';
import type { Pack } from '../types/pack.js';
import { checkBlockLength } from './block-buffer.js';
import type { Feed, Segment } from './feed.js';
import { createPreview, type Preview } from './preview.js';

/** The least text that is kept before the undecided stretch. */
const CONTEXT = 400;
/** For this long after a mark or markup, every code unit may settle a candidate. */
const ALERT = 24;

export class LookaheadFeed implements Feed {
  private readonly preview: Preview;
  private readonly isNotable: (code: number) => boolean;
  /** The fence that is open where the window starts. */
  private readonly fence = noFence();
  private window = '';
  /** What has arrived and not been given out. */
  private held = '';
  // Offsets in the whole stream.
  private heldStart = 0;
  private position = 0;
  private alertUntil = 0;
  private due = Number.POSITIVE_INFINITY;
  /** The boundaries inside the window. */
  private cuts: number[] = [];
  /** Only white space has followed the last line break. */
  private isLineBlank = false;
  private previous = 0;
  private found: Segment[] = [];

  constructor(
    pack: Pack,
    private readonly settings: Settings,
    private readonly lookahead: number,
  ) {
    const engine = createSentenceEngine(pack, settings);
    this.preview = createPreview(engine, levelOf(pack, 'sentences').markup);
    this.isNotable = (code) => engine.finder.isNotable(code);
  }

  push(chunk: string): IterableIterator<Segment> {
    this.held += chunk;
    for (let i = 0; i < chunk.length; i++) this.read(chunk[i], chunk.charCodeAt(i));
    checkBlockLength('sentence', this.heldStart, this.position);
    return this.found.splice(0).values();
  }

  end(): IterableIterator<Segment> {
    this.endBlock();
    return this.found.splice(0).values();
  }

  private read(unit: string, code: number): void {
    const isBreak = isLineBreak(code) && !(code === 0x0a && this.previous === 0x0d);
    if (isBreak && (this.settings.lineBreaks === 'hard' || this.isLineBlank || code === 0x2029))
      this.endBlock();
    this.isLineBlank = isBreak || (this.isLineBlank && isSpace(code));
    this.previous = code;
    this.position++;
    if (this.window === '' && isSpace(code)) return;
    this.window += unit;
    if (this.isNotable(code)) this.alertUntil = this.position + ALERT;
    if (this.position <= this.alertUntil || this.position >= this.due) this.decide(false);
    if (this.window.length > 2 * (CONTEXT + this.lookahead)) this.shortenWindow();
  }

  private decide(isWhole: boolean): void {
    const start = this.position - this.window.length;
    const deadline = this.position - this.lookahead;
    const from = Math.max(deadline, this.heldStart + 1) - start;
    const prospects = this.preview(this.window, from, this.fence, isWhole);
    const settled = prospects.findLastIndex(
      ({ end, isSettled }) => isWhole || isSettled || start + end === deadline,
    );
    for (const { end, boundary } of prospects.slice(0, settled + 1)) if (boundary) this.cut(start + end);
    this.due = start + (prospects[settled + 1]?.end ?? Number.POSITIVE_INFINITY) + this.lookahead;
  }

  private cut(at: number): void {
    const text = this.held.slice(0, at - this.heldStart);
    const first = skipSpace(text, 0);
    const last = trimEnd(text, first, text.length);
    if (first < last)
      this.found.push({
        text: text.slice(first, last),
        start: this.heldStart + first,
        end: this.heldStart + last,
      });
    this.held = this.held.slice(text.length);
    this.heldStart = at;
    this.cuts.push(at);
  }

  private endBlock(): void {
    this.decide(true);
    this.cut(this.position);
    passLines(this.fence, this.window);
    this.window = '';
    this.cuts = [];
  }

  /** A window had best start with a sentence, where no code or emphasis is likely to be open. */
  private shortenWindow(): void {
    const latest = this.position - this.lookahead - CONTEXT / 2;
    const earliest = latest - CONTEXT / 2;
    const start = this.cuts.find((at) => at >= earliest && at <= latest) ?? earliest;
    const passed = this.window.slice(0, start - this.position);
    const lines = passed.slice(0, passed.lastIndexOf('\n') + 1);
    passLines(this.fence, lines);
    // A short line may be a fence, and must stay whole.
    this.window = this.window.slice(
      passed.length - lines.length < CONTEXT / 4 ? lines.length : passed.length,
    );
    this.cuts = this.cuts.filter((at) => at > start);
  }
}

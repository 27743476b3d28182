import type { Emit, Engine } from '../levels/engine.js';
import type { Fence } from '../levels/fences.js';
import type { CharacterFinder } from '../text/character-finder.js';
import { skipSpace, trimEnd } from '../text/space.js';
import { levelOf, type Settings } from '../types/options.js';
import type { Pack } from '../types/pack.js';
import type { Decision } from '../types/results.js';
import { createJudge, type Judge } from './judge.js';
import { createCandidateWalk } from './scanning/candidates.js';
import type { Context } from './scanning/context.js';
import type { Listener, Verdict, Walk } from './scanning/walk.js';

export interface SentenceEngine extends Engine {
  readonly finder: CharacterFinder;
  readonly walk: Walk;
  readonly judge: Judge;
}

/** Emits a sentence at each boundary that it hears of. */
class Emitter implements Listener {
  start: number;
  readonly last: number;

  constructor(
    private readonly text: string,
    private readonly emit: Emit,
    private readonly judge: Judge,
  ) {
    this.start = skipSpace(text, 0);
    this.last = trimEnd(text, 0, text.length);
  }

  decide(context: Context): Verdict {
    return this.judge(context, false);
  }

  report(_: number, end: number, { boundary }: Verdict): void {
    if (!boundary || end <= this.start || end >= this.last) return;
    this.emit(this.start, trimEnd(this.text, this.start, end));
    this.start = skipSpace(this.text, end);
  }
}

/** scanner → candidates → rules → maxent for the undecided. */
export function createSentenceEngine(pack: Pack, settings: Settings): SentenceEngine {
  const { walk, finder } = createCandidateWalk(levelOf(pack, 'sentences'), settings.lineBreaks);
  const atMarks = createJudge(pack, settings, false);
  const atBreaks = settings.lineBreaks === 'auto' ? createJudge(pack, settings, true) : undefined;
  const judge: Judge = atBreaks
    ? (context, explains) => (context.isLineBreak ? atBreaks : atMarks)(context, explains)
    : atMarks;

  function segment(text: string, emit: Emit, fence: Fence): void {
    const emitter = new Emitter(text, emit, judge);
    walk(text, emitter, fence);
    if (emitter.start < emitter.last) emit(emitter.start, emitter.last);
  }

  function explain(text: string, fence: Fence): Decision[] {
    const decisions: Decision[] = [];
    const listener: Listener = {
      decide: (context) => judge(context, true),
      report: (start, end, verdict) => decisions.push({ start, end, ...verdict }),
    };
    walk(text, listener, fence);
    return decisions;
  }

  return { finder, walk, judge, segment, explain };
}

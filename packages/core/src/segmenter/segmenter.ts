import type { Emit, Engine } from '../levels/engine.js';
import { forEachBlock } from '../text/blocks.js';
import { TshegError } from '../types/errors.js';
import { type SegmenterOptions, settle } from '../types/options.js';
import type { Level, Pack } from '../types/pack.js';
import type { Decision, Span, WordSpan } from '../types/results.js';
import { kindOf } from '../words/kinds.js';
import { createEngine, createSpanFinder, type SpanFinder, wraps } from './span-finder.js';

/**
 * Every segment is a slice of the text with no white space at either end, and only white space lies
 * between segments. Calls are synchronous, and none affects another.
 */
export interface Segmenter {
  sentences(text: string): string[];
  /** Punctuation marks are words too; `spans` tells them apart. */
  words(text: string): string[];
  spans(text: string, level: 'words'): WordSpan[];
  spans(text: string, level: Level): Span[];
  /** For each candidate, the rule that fired, or the model's probability and heaviest features. */
  explain(text: string, level: Level): Decision[];
}

function checkText(text: unknown): void {
  if (typeof text === 'string') return;
  throw new TshegError('input', `The text must be a string, not ${text === null ? 'null' : typeof text}.`);
}

/**
 * Makes a segmenter for one language. A level's model is decoded when that level is first used.
 *
 * @example
 * const segmenter = createSegmenter(pack, { mode: 'rules' });
 * segmenter.sentences('One. Two.'); // ['One.', 'Two.']
 */
export function createSegmenter(pack: Pack, options: SegmenterOptions = {}): Segmenter {
  const settings = settle(pack, options);
  const finders = new Map<Level, SpanFinder>();
  const engines = new Map<Level, Engine>();

  function segment(text: string, level: Level, emit: Emit): void {
    checkText(text);
    if (!finders.has(level)) finders.set(level, createSpanFinder(pack, level, settings));
    finders.get(level)?.(text, emit);
  }

  function slices(text: string, level: Level): string[] {
    const found: string[] = [];
    segment(text, level, (start, end) => found.push(text.slice(start, end)));
    return found;
  }

  function spans(text: string, level: Level): Span[] {
    const found: (Span | WordSpan)[] = [];
    segment(text, level, (start, end, kind) =>
      found.push(
        level === 'words' ? { start, end, kind: kind ?? kindOf(text.slice(start, end)) } : { start, end },
      ),
    );
    return found;
  }

  function explain(text: string, level: Level): Decision[] {
    checkText(text);
    const engine = engines.get(level) ?? createEngine(pack, level, settings);
    engines.set(level, engine);
    const decisions: Decision[] = [];
    forEachBlock(
      text,
      wraps(level, settings),
      ({ plain, start, offsets }) => {
        const locate = (index: number): number => (offsets ? offsets[index] : start + index);
        for (const decision of engine.explain(plain)) {
          decisions.push({ ...decision, start: locate(decision.start), end: locate(decision.end) });
        }
      },
      engine.finder,
    );
    return decisions;
  }

  return {
    sentences: (text) => slices(text, 'sentences'),
    words: (text) => slices(text, 'words'),
    spans: spans as Segmenter['spans'],
    explain,
  };
}

import { TshegError } from '../types/errors.js';
import { type SegmenterOptions, settle } from '../types/options.js';
import type { Level, Pack } from '../types/pack.js';
import type { Decision, Span, WordSpan } from '../types/results.js';
import { kindOf } from '../words/kinds.js';
import { createExplainer, type Explainer } from './explainer.js';
import { createFinders, type Finders } from './span-finder.js';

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
  const finders = new Map<Level, Finders>();
  const explainers = new Map<Level, Explainer>();

  function findersFor(text: string, level: Level): Finders {
    checkText(text);
    if (!finders.has(level)) finders.set(level, createFinders(pack, level, settings));
    return finders.get(level) as Finders;
  }

  function spans(text: string, level: Level): Span[] {
    const found: (Span | WordSpan)[] = [];
    findersFor(text, level).spans(text, (start, end, kind) =>
      found.push(
        level === 'words' ? { start, end, kind: kind ?? kindOf(text.slice(start, end)) } : { start, end },
      ),
    );
    return found;
  }

  function explain(text: string, level: Level): Decision[] {
    checkText(text);
    const explainer = explainers.get(level) ?? createExplainer(pack, level, settings);
    explainers.set(level, explainer);
    return explainer(text);
  }

  return {
    sentences: (text) => findersFor(text, 'sentences').slices(text),
    words: (text) => findersFor(text, 'words').slices(text),
    spans: spans as Segmenter['spans'],
    explain,
  };
}

import type { CharacterFinder } from '../../text/character-finder.js';
import type { Settings } from '../../types/options.js';
import type { SentenceSpec } from '../../types/pack.js';
import { Context } from './context.js';
import { walkLineBreaks } from './line-breaks.js';
import { Markup } from './markup.js';
import { walkThroughMarkup } from './through-markup.js';
import { type Walk, walkMarks } from './walk.js';

/** The walk through all of a pack's candidates, and the finder that must go through a block before it. */
export function createCandidateWalk(
  spec: SentenceSpec,
  lineBreaks: Settings['lineBreaks'],
): { walk: Walk; finder: CharacterFinder } {
  const markup = spec.markup && new Markup(spec.markup, lineBreaks === 'auto');
  const context = new Context(spec, { startsMarkup: (code) => markup?.canStartAt(code) ?? false });
  const { finder } = context;
  const marks = walkMarks(context);
  const lines = lineBreaks === 'auto' ? walkLineBreaks(spec, finder, marks) : marks;
  return { finder, walk: markup ? walkThroughMarkup(markup, finder, lines) : lines };
}

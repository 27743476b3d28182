import { type Attribute, compileAttributes, yesOrNo } from '../features/attributes.js';
import type { Fold } from '../text/fold.js';
import { remembering } from '../text/remember.js';
import type { Atom, SentenceSpec } from '../types/pack.js';
import type { Context } from './context.js';
import { createListTest } from './lists.js';

/** Reads one atom's value at a candidate. Training and prediction both go through these. */
export type AtomReader = (context: Context) => string;

export function createAtomReaders(
  atoms: readonly Atom[],
  spec: SentenceSpec,
  fold: Fold,
  abbreviations: readonly string[],
): AtomReader[] {
  const attributes = compileAttributes(spec, fold);
  const isAbbreviation = createListTest(abbreviations, spec, fold);
  const folded = new Set(abbreviations.map(fold));

  return atoms.map(({ attribute: name, at }): AtomReader => {
    if (name !== 'abbreviation') {
      const attribute = remembering(attributes.get(name) as Attribute);
      return (context) => attribute(context.at(at));
    }
    if (typeof at === 'number') return (context) => yesOrNo(isAbbreviation(context, at));
    return (context) => yesOrNo(folded.has(fold(context.at(at))));
  });
}

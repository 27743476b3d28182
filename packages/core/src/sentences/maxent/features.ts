// Reads the atoms of some templates at a candidate. Training and prediction both go through here.
import { compileAttributes, yesOrNo } from '../../features/attributes.js';
import type { ValuesOf } from '../../features/values.js';
import type { Fold } from '../../text/fold.js';
import type { Atom } from '../../types/pack.js';
import { createListTest } from '../rules/lists.js';
import type { RulePass, Surroundings } from '../rules/rule-pass.js';
import type { Context } from '../scanning/context.js';
import { ByType, tokenTypes, UNTYPED } from '../scanning/token-types.js';

/** Built in unless the pack has an attribute of the same name. They read the candidate, not a piece of text. */
export const CANDIDATE_ATTRIBUTES = ['guess', 'fill'];

export interface AtomReader {
  /** Writes each atom's value id to `ids`. */
  read(context: Context, ids: Int32Array): void;
  /** One atom's value, for explanations. */
  valueAt(context: Context, atom: number): string;
}

/** The atoms at one position, whose text is found once for them all. */
interface Position {
  readonly at: Atom['at'];
  readonly atoms: number[];
  readonly tables: ByType[];
}

/** The attributes of one clause fold it in turn. */
function rememberingLast(fold: Fold): Fold {
  let [last, folded] = ['', ''];
  return (text) => {
    if (text !== last) folded = fold(text);
    last = text;
    return folded;
  };
}

export function createAtomReader(
  atoms: readonly Atom[],
  { spec, fold, abbreviations }: Surroundings,
  guess: RulePass,
  valuesOf: ValuesOf,
): AtomReader {
  const attributes = compileAttributes(spec, rememberingLast(fold));
  const isAbbreviation = createListTest(abbreviations, spec, fold);
  const listed = new Set(abbreviations.map(fold));

  function readerOf({ attribute: name, at }: Atom): (context: Context) => string {
    const attribute = attributes.get(name);
    if (attribute) return (context) => attribute(context.at(at));
    if (name === 'guess') return (context) => guess(context)?.rule ?? 'none';
    if (name === 'fill')
      return (context) => context.fills[Number(at === 'nextClause' || Number(at) > 0)] ?? '';
    if (typeof at === 'number') return (context) => yesOrNo(isAbbreviation(context, at));
    return (context) => yesOrNo(listed.has(fold(context.at(at))));
  }

  const readers = atoms.map(readerOf);
  const numberings = atoms.map(({ attribute }) => valuesOf(attribute));
  const tables = new Map<string, ByType>();
  const positions: Position[] = [];
  const others: number[] = [];
  for (const [a, { attribute: name, at }] of atoms.entries()) {
    const attribute = attributes.get(name);
    if (!attribute) {
      others.push(a);
      continue;
    }
    if (!tables.has(name)) tables.set(name, new ByType((text) => numberings[a].id(attribute(text))));
    if (!positions.some((position) => position.at === at)) positions.push({ at, atoms: [], tables: [] });
    const position = positions.find((other) => other.at === at) as Position;
    position.atoms.push(a);
    position.tables.push(tables.get(name) as ByType);
  }

  return {
    read(context, ids) {
      for (const { at, atoms: own, tables: ownTables } of positions) {
        let type = typeof at === 'number' ? context.typeAt(at) : UNTYPED;
        const text = type === UNTYPED ? context.at(at) : '';
        // Clauses seldom repeat, and would crowd the tokens out.
        if (typeof at === 'string' && at !== 'clause' && at !== 'nextClause')
          type = tokenTypes.of(text, 0, text.length);
        for (let k = 0; k < own.length; k++)
          ids[own[k]] = type === UNTYPED ? ownTables[k].compute(text) : ownTables[k].get(type);
      }
      for (const a of others) ids[a] = numberings[a].id(readers[a](context));
    },
    valueAt: (context, atom) => readers[atom](context),
  };
}

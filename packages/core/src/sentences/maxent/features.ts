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

/** Some atoms that are read together. */
export interface Reading {
  readonly atoms: readonly number[];
  /** It searches the text, so it is worth doing without. */
  readonly isCostly: boolean;
  /** Writes each atom's value id to `ids`. */
  read(context: Context, ids: Int32Array): void;
}

export interface AtomReader {
  readonly readings: readonly Reading[];
  /** One atom's value, for explanations. */
  valueAt(context: Context, atom: number): string;
}

/** The atoms at one token or place, whose text is found once for them all. */
class Position implements Reading {
  readonly atoms: number[] = [];
  readonly tables: ByType[] = [];
  readonly isCostly: boolean;

  constructor(readonly at: Atom['at']) {
    this.isCostly = typeof at === 'string';
  }

  read(context: Context, ids: Int32Array): void {
    const { at, atoms, tables } = this;
    let type = typeof at === 'number' ? context.typeAt(at) : UNTYPED;
    const text = type === UNTYPED ? context.at(at) : '';
    if (typeof at === 'string') type = tokenTypes.of(text, 0, text.length);
    for (let k = 0; k < atoms.length; k++)
      ids[atoms[k]] = type === UNTYPED ? tables[k].compute(text) : tables[k].get(type);
  }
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
  const tables = new Map<string, ByType>();
  const positions = new Map<Atom['at'], Position>();
  const others: Reading[] = [];
  for (const [a, { attribute: name, at }] of atoms.entries()) {
    const [attribute, values, reader] = [attributes.get(name), valuesOf(name), readers[a]];
    // Clauses seldom repeat, and would crowd the tokens out of the tables.
    if (!attribute || at === 'clause' || at === 'nextClause') {
      const read: Reading['read'] = (context, ids) => {
        ids[a] = values.id(reader(context));
      };
      others.push({ atoms: [a], isCostly: true, read });
      continue;
    }
    const table = tables.get(name) ?? new ByType((text) => values.id(attribute(text)));
    const position = positions.get(at) ?? new Position(at);
    tables.set(name, table);
    positions.set(at, position);
    position.atoms.push(a);
    position.tables.push(table);
  }
  return { readings: [...positions.values(), ...others], valueAt: (context, atom) => readers[atom](context) };
}

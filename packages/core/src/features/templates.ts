// A feature is a template and a key: its atoms' value ids, read as the digits of one mixed-radix number.
// Keys wrap at 32 bits. Two features of a very wide template can then share a weight, in training as in use.
import type { Atom, LevelSpec, SentenceSpec, Template } from '../types/pack.js';

/** Fires everywhere, so its weight is the prior odds. */
const BIAS: Template = { name: 'bias', atoms: [], fingerprint: '' };

export function templatesInUse(spec: LevelSpec & Pick<SentenceSpec, 'lineBreaks'>): Template[] {
  const used = spec.templates.filter(({ name }) => spec.use.includes(name));
  return [BIAS, ...used, ...(spec.lineBreaks?.templates ?? [])];
}

/** The radix for an attribute with `count` known values. It is odd, so that wrapping loses no digit. */
export const radixFor = (count: number): number => (count + 1) | 1;

/** How many keys a template could have, were they not to wrap. */
export const possibleKeys = (radices: readonly number[]): number =>
  radices.reduce((product, radix) => product * radix, 1);

export const extendKey = (key: number, radix: number, id: number): number => (Math.imul(key, radix) + id) | 0;

/** An atom as it is written in YAML. */
export const atomName = ({ attribute, at, inWords }: Atom): string =>
  `${attribute}(${inWords ? `word${at || ''}` : at})`;

export function distinctAtoms(templates: readonly Template[]): Atom[] {
  const atoms = templates.flatMap((template) => template.atoms);
  return [...new Map(atoms.map((atom) => [atomName(atom), atom])).values()];
}

/** Marks and line breaks have templates of their own, and share the bias. */
export const firesAt = ({ atoms, atLineBreaks = false }: Template, isLineBreak: boolean): boolean =>
  atoms.length === 0 || atLineBreaks === isLineBreak;

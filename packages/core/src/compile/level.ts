import { TEXT_ATTRIBUTES } from '../features/attributes.js';
import { crc32, encodeText } from '../model/bytes.js';
import type { Atom, AttributeSpec, Level, LevelSpec, Pattern, Template } from '../types/pack.js';
import { unknownName } from '../types/unknown-name.js';
import type { LevelData } from './schema.js';
import { type LevelSource, patternAt } from './source.js';
import { compileTraining } from './training.js';
import type { Path, YamlFile } from './yaml.js';

/** What differs between the levels' templates. */
export interface TemplateRules {
  readonly level: Level;
  /** Attributes that the level adds to `TEXT_ATTRIBUTES`. */
  readonly builtIns: readonly string[];
  /** The settings, as written, that change what every template sees. */
  readonly basis: unknown;
  /** Reads what stands in an atom's brackets, or calls `fail`. */
  position(attribute: string, written: string, fail: (message: string) => never): Omit<Atom, 'attribute'>;
  /** The definition of a named position, as written. */
  definitionOf?(at: Atom['at']): unknown;
}

const ATOM = /^\s*([\w-]+)\s*\(\s*([^()]*?)\s*\)\s*$/;
const ATTRIBUTE_KINDS = ['classes', 'extract', 'replace', 'count', 'in'] as const;

const fingerprintOf = (text: string): string => crc32(encodeText(text)).toString(16);

function compileAttribute(level: LevelSource, name: string): AttributeSpec {
  const { file, files } = level;
  const written = file.data.attributes[name];
  const { asTyped } = written;
  const path = ['attributes', name];
  const pattern = (key: 'extract' | 'replace' | 'count'): Pattern =>
    patternAt(level, written[key] as string, [...path, key]);
  const kinds = ATTRIBUTE_KINDS.filter((kind) => written[kind] !== undefined);
  if (kinds.length !== 1)
    file.fail(path, `Give the attribute "${name}" exactly one of: ${ATTRIBUTE_KINDS.join(', ')}.`);
  switch (kinds[0]) {
    case 'classes': {
      const classes = Object.entries(written.classes ?? {}).map(([value, source]): [string, Pattern] => [
        value,
        patternAt(level, source, [...path, 'classes', value]),
      ]);
      return { kind: 'classes', asTyped, classes, keepOthers: written.keepOthers };
    }
    case 'extract':
      return { kind: 'extract', asTyped, pattern: pattern('extract') };
    case 'replace':
      return { kind: 'replace', asTyped, pattern: pattern('replace'), with: written.with };
    case 'count':
      if (new RegExp(pattern('count'), 'u').test(''))
        file.fail([...path, 'count'], 'A pattern to count must not match empty text.');
      return {
        kind: 'count',
        asTyped,
        pattern: pattern('count'),
        bands: written.bands.toSorted((a, b) => a - b),
      };
    default:
      return { kind: 'in', asTyped, list: files.list(written.in ?? [], file, [...path, 'in']) };
  }
}

/** The last part of `path` is the template's name. */
export function compileTemplate(
  { file, patterns }: LevelSource,
  rules: TemplateRules,
  definition: string | string[],
  path: Path,
): Template {
  const { attributes } = file.data;
  const name = String(path.at(-1));
  const known = [...TEXT_ATTRIBUTES, ...rules.builtIns, ...Object.keys(attributes)];
  const written = [definition].flat();
  if (name === 'bias') file.fail(path, 'Every model has a template "bias" already. Rename this one.');
  if (written.length === 0) file.fail(path, `The template "${name}" is empty. Write one such as text(-1).`);
  const atoms = written.map((source, i): Atom => {
    const fail = (message: string): never => file.fail([...path, i], message);
    const [, attribute, position] =
      ATOM.exec(source) ??
      fail(`Cannot read "${source}". Write an attribute and a position, such as text(-1).`);
    if (!known.includes(attribute)) fail(unknownName('attribute', attribute, known));
    return { attribute, ...rules.position(attribute, position, fail) };
  });
  // A list counts by its name: editing its entries needs no retraining.
  const definitions = atoms.map(({ attribute, at, inWords }) => [
    attribute,
    at,
    Boolean(inWords),
    Object.hasOwn(attributes, attribute) ? withoutDefaults(attributes[attribute]) : null,
    rules.definitionOf?.(at) ?? null,
  ]);
  return { name, atoms, fingerprint: fingerprintOf(patterns.asWritten(definitions)) };
}

/** Sorted, and without what is unset, so that a key added in a later release changes no fingerprint. */
export const withoutDefaults = (settings: object): unknown[] =>
  Object.entries(settings)
    .filter(([, value]) => value && !(Array.isArray(value) && value.length === 0))
    .sort(([a], [b]) => (a < b ? -1 : 1));

/** The templates that some names stand for. A set may hold sets. */
function expand(
  file: YamlFile<LevelData>,
  names: readonly string[],
  path: Path,
  done: Map<string, string[] | undefined>,
): string[] {
  const { templates, sets } = file.data;
  const found = names.flatMap((name, i) => {
    if (Object.hasOwn(templates, name)) return [name];
    if (!Object.hasOwn(sets, name)) {
      file.fail(
        [...path, i],
        unknownName('template or set', name, [...Object.keys(sets), ...Object.keys(templates)]),
      );
    }
    if (!done.has(name)) done.set(name, expand(file, sets[name], ['sets', name], done.set(name, undefined)));
    return done.get(name) ?? file.fail([...path, i], `The set "${name}" contains itself. Break the cycle.`);
  });
  return [...new Set(found)];
}

export function compileLevel(level: LevelSource, rules: TemplateRules): LevelSpec {
  const { file, files, patterns, pack } = level;
  const { attributes, templates, sets, use = Object.keys(templates) } = file.data;
  for (const name of Object.keys(attributes)) {
    if ([...TEXT_ATTRIBUTES, ...rules.builtIns].includes(name))
      file.fail(['attributes', name], `The attribute "${name}" is built in. Rename this one.`);
  }
  for (const name of Object.keys(sets)) {
    if (Object.hasOwn(templates, name))
      file.fail(['sets', name], `"${name}" is both a template and a set. Rename one.`);
  }
  const expanded = new Map<string, string[] | undefined>();
  const modelPath = `models/${rules.level}.model`;
  return {
    attributes: Object.keys(attributes).map((name) => [name, compileAttribute(level, name)]),
    templates: Object.keys(templates).map((name) =>
      compileTemplate(level, rules, templates[name], ['templates', name]),
    ),
    sets: Object.keys(sets).map((name) => [name, expand(file, [name], ['sets'], expanded)]),
    use: expand(file, [use].flat(), ['use'], expanded),
    useAt: file.locate([file.data.use === undefined ? 'templates' : 'use']),
    fingerprint: fingerprintOf(patterns.asWritten([withoutDefaults(pack.fold), rules.basis])),
    training: compileTraining(level, rules.level),
    model: files.raw(modelPath),
    modelFile: files.nameOf(modelPath),
  };
}

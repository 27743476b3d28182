import {
  CORE_SCHEMA,
  EVENT_ID,
  type Event,
  getScalarValue,
  loadAll,
  mergeTag,
  parseEvents,
  YAMLException,
} from 'js-yaml';
import * as v from 'valibot';
import { type Location, TshegError } from '../types/errors.js';
import { unknownName } from '../types/unknown-name.js';
import { mendedRanges } from './syntax/ranges.js';

export const YAML_LIMITS = { characters: 1 << 20, depth: 32, aliases: 100, values: 100_000 };

/** The keys and indexes that lead to a value. */
export type Path = readonly (string | number)[];

/** A file that fits its schema, and that can say where any part of it was written. */
export interface YamlFile<T> {
  readonly data: T;
  /** A pattern of `data`, with any range that normalising the file broke put right. */
  withRanges(pattern: string): string;
  locate(path: Path): Location;
  fail(path: Path, message: string): never;
}

/** Maps each path, as JSON, to the offset of its key or item. */
function offsetsOf(source: string, events: readonly Event[]): Map<string, number> {
  const offsets = new Map<string, number>();
  const open: { path: Path; isMapping: boolean; count: number; key: string }[] = [];
  for (const event of events) {
    if (event.type === EVENT_ID.POP) open.pop();
    if (event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) continue;
    const offset =
      event.type === EVENT_ID.SCALAR
        ? event.valueStart
        : event.type === EVENT_ID.ALIAS
          ? event.anchorStart
          : event.start;
    const parent = open.at(-1);
    if (parent?.isMapping && parent.count % 2 === 0)
      parent.key = event.type === EVENT_ID.SCALAR ? getScalarValue(source, event) : '';
    const path = parent ? [...parent.path, parent.isMapping ? parent.key : parent.count] : [];
    if (parent) parent.count++;
    if (offset >= 0 && !offsets.has(JSON.stringify(path))) offsets.set(JSON.stringify(path), offset);
    if (event.type === EVENT_ID.MAPPING || event.type === EVENT_ID.SEQUENCE) {
      open.push({ path, isMapping: event.type === EVENT_ID.MAPPING, count: 0, key: '' });
    }
  }
  return offsets;
}

/** Counts values as if every alias were written out. */
function checkExpansion(data: unknown, file: string): void {
  const pending = [data];
  for (let seen = 0; pending.length > 0; ) {
    const value = pending.pop();
    const inside = typeof value === 'object' && value !== null ? Object.values(value) : [];
    seen += inside.length;
    if (seen > YAML_LIMITS.values) {
      throw new TshegError(
        'limit',
        `With its aliases written out, the file has over ${YAML_LIMITS.values} values.`,
        { file },
      );
    }
    for (const item of inside) pending.push(item);
  }
}

function parse(source: string, file: string): unknown {
  try {
    const documents = loadAll(source, {
      schema: CORE_SCHEMA.withTags(mergeTag),
      maxDepth: YAML_LIMITS.depth,
      maxAliases: YAML_LIMITS.aliases,
    });
    if (documents.length > 1)
      throw new TshegError('pack', 'Expected one YAML document. Remove the "---".', { file });
    checkExpansion(documents[0], file);
    return documents[0] ?? {};
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const at = { file, line: error.mark ? error.mark.line + 1 : 1 };
    if (/maxDepth|maxAliases/.test(error.reason)) {
      const { depth, aliases } = YAML_LIMITS;
      throw new TshegError('limit', `A YAML file may nest ${depth} deep and use ${aliases} aliases.`, at);
    }
    const fix = 'Check the indentation, and put patterns in single quotes';
    throw new TshegError('pack', `This is not valid YAML: ${error.reason}. ${fix}.`, at);
  }
}

/** The keys that the object at `path` may have. */
function keysAt(schema: unknown, path: Path): string[] {
  const { wrapped, entries, item, value } = schema as Record<string, Record<string, unknown> | undefined>;
  if (wrapped) return keysAt(wrapped, path);
  if (path.length === 0) return Object.keys(entries ?? {});
  return keysAt(entries?.[path[0]] ?? item ?? value ?? {}, path.slice(1));
}

const TYPE_NAMES: Record<string, string> = {
  Object: 'a mapping',
  Array: 'a list',
  string: 'text in quotes',
  number: 'a number',
  boolean: 'true or false',
};

function describe(issue: v.BaseIssue<unknown>, schema: v.GenericSchema, path: Path): string {
  const key = String(path.at(-1) ?? 'the file');
  if (issue.expected === 'never') return unknownName('key', key, keysAt(schema, path.slice(0, -1)));
  if (issue.received === 'undefined') return `"${key}" is missing. Add it.`;
  const subject =
    typeof path.at(-1) === 'number' ? `Item ${Number(key) + 1} of "${path.at(-2)}"` : `"${key}"`;
  if (issue.kind === 'validation' && !issue.message.startsWith('Invalid'))
    return `${subject} ${issue.message}.`;
  const expected = (issue.expected ?? 'a whole number').replace(
    /\b(?:Object|Array|string|number|boolean)\b/g,
    (type) => TYPE_NAMES[type],
  );
  const received = TYPE_NAMES[issue.received] ?? (issue.received === 'null' ? 'empty' : issue.received);
  return `${subject} must be ${expected.replace(/^\(|\)$/g, '').replaceAll(' | ', ' or ')}, but is ${received}.`;
}

export function readYaml<S extends v.GenericSchema>(
  typed: string,
  file: string,
  schema: S,
): YamlFile<v.InferOutput<S>> {
  if (typed.length > YAML_LIMITS.characters) {
    const fix = 'Move long lists to text files';
    throw new TshegError('limit', `A YAML file may have ${YAML_LIMITS.characters} characters. ${fix}.`, {
      file,
    });
  }
  const unnormalised = typed.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const source = unnormalised.normalize();
  const result = v.safeParse(schema, parse(source, file));
  const mended = source === unnormalised ? undefined : mendedRanges(parse(unnormalised, file));
  const withRanges = (pattern: string): string => mended?.get(pattern) ?? pattern;
  let offsets: Map<string, number> | undefined;

  function locate(path: Path): Location {
    offsets ??= offsetsOf(source, parseEvents(source, {}));
    const offset = offsets.get(JSON.stringify(path));
    if (offset === undefined && path.length > 0) return locate(path.slice(0, -1));
    return { file, line: source.slice(0, offset ?? 0).split('\n').length };
  }

  function fail(path: Path, message: string): never {
    throw new TshegError('pack', message, locate(path));
  }

  if (result.success) return { data: result.output, withRanges, locate, fail };
  // A misspelt key is also a missing one, and the misspelling is the better thing to report.
  const issue = result.issues.find(({ expected }) => expected === 'never') ?? result.issues[0];
  const path = (issue.path ?? []).map(({ key }) => key as string | number);
  return fail(path, describe(issue, schema, path));
}

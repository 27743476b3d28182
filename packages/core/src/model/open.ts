import { radixFor, templatesInUse } from '../features/templates.js';
import { type ValuesOf, valuesFrom } from '../features/values.js';
import { TshegError } from '../types/errors.js';
import type { Level, LevelSpec, Template } from '../types/pack.js';
import { toBytes } from './bytes.js';
import { decodeModel, type Model, type Table } from './model.js';

/** A template beside its trained weights, for one standard. */
export interface WeightedTemplate extends Template {
  readonly table: Table;
  readonly weights: Int32Array;
  /** One for each atom. */
  readonly radices: readonly number[];
}

/** A model that is known to fit its pack. */
export interface OpenModel {
  readonly model: Model;
  readonly standard: number;
  readonly templates: readonly WeightedTemplate[];
  readonly valuesOf: ValuesOf;
}

const decoded = new WeakMap<LevelSpec, Model>();

const retrain = (level: Level): string => `Run "tsheg train CORPUS --lang DIR --level ${level}"`;

/** Decodes a level's model, once, without asking whether its templates are still the pack's. */
export function readModel(spec: LevelSpec, level: Level): Model {
  const at = { file: spec.modelFile };
  if (spec.model === undefined) {
    throw new TshegError(
      'model',
      `There is no ${level} model. ${retrain(level)}, or use the mode "rules".`,
      at,
    );
  }
  const model = decoded.get(spec) ?? decodeModel(toBytes(spec.model), spec.modelFile);
  if (model.level !== level)
    throw new TshegError('model', `This is a ${model.level} model. ${retrain(level)}.`, at);
  decoded.set(spec, model);
  return model;
}

/** More names than this are counted instead: a change of `use` can drop dozens. */
const MOST_NAMED = 3;

function named(how: string, found: readonly { name: string }[]): string[] {
  if (found.length > MOST_NAMED) return [`${how} ${found.length} templates`];
  return found.length ? [`${how} ${found.map(({ name }) => name).join(', ')}`] : [];
}

function changesSince(model: Model, spec: LevelSpec, standard: string): string[] {
  const templates = templatesInUse(spec);
  const trained = new Map(model.tables.map(({ name, fingerprint }) => [name, fingerprint]));
  return [
    ...named(
      'added',
      templates.filter(({ name }) => !trained.has(name)),
    ),
    ...named(
      'removed',
      model.tables.filter((table) => !templates.some(({ name }) => name === table.name)),
    ),
    ...named(
      'edited',
      templates.filter(({ name, fingerprint }) => (trained.get(name) ?? fingerprint) !== fingerprint),
    ),
    ...(model.fingerprint === spec.fingerprint ? [] : ['edited the folding, tokens or units']),
    ...(model.standards.includes(standard) ? [] : [`added the standard ${standard}`]),
  ];
}

export function openModel(spec: LevelSpec, level: Level, standardName: string): OpenModel {
  const model = readModel(spec, level);
  const changes = changesSince(model, spec, standardName);
  if (changes.length) {
    const cause = `${spec.modelFile} is older than its templates (${changes.join('; ')})`;
    throw new TshegError('model', `${cause}. ${retrain(level)} to retrain it.`, spec.useAt);
  }
  const known = new Map(model.values);
  const standard = model.standards.indexOf(standardName);
  const templates = templatesInUse(spec).map((template): WeightedTemplate => {
    const table = model.tables.find(({ name }) => name === template.name) as Table;
    const radices = template.atoms.map(({ attribute }) => radixFor(known.get(attribute)?.length ?? 0));
    return { ...template, table, weights: table.weights[standard], radices };
  });
  return { model, standard, templates, valuesOf: valuesFrom(known) };
}

// Adapting: an earlier model is the mean of the prior, and training finds the departures from it.
import { type Level, type Pack, TshegError } from '@tsheg/core';
import {
  decodeText,
  extendKey,
  findKey,
  type Lexicon,
  levelOf,
  type Model,
  radixFor,
  readModel,
  readVocabulary,
  type Table,
  type Template,
  templatesInUse,
  WIDTH,
} from '@tsheg/core/internal';
import type { Events, Numbering } from '../examples/events.js';
import type { Anchor } from '../optimise/posterior.js';
import { largestWeight, type Weights } from './quantise.js';

/**
 * A feature that is common in the new text was far commoner in the old, which a little text must not outweigh. So
 * a weight's prior tightens by this much with each sighting, and new text moves mainly rare and new features.
 */
const STIFFNESS = 0.3;

type Values = ReadonlyMap<string, readonly string[]>;

const radicesOf = ({ atoms }: Template, values: Values): number[] =>
  atoms.map(({ attribute }) => radixFor(values.get(attribute)?.length ?? 0));

/** The same feature's key once its attributes have more values. */
function rekey(key: number, from: readonly number[], to: readonly number[]): number {
  let rest = key >>> 0;
  const digits = from.toReversed().map((radix) => {
    const digit = rest % radix;
    rest = (rest - digit) / radix;
    return digit;
  });
  return digits.reverse().reduce((made, digit, a) => extendKey(made, to[a], digit), 0);
}

export class StartingPoint {
  readonly model: Model;
  readonly numbering: Numbering;
  private readonly templates: readonly Template[];
  /** By template: the model's table, unless the template is new or has been edited. */
  private readonly tables: (Table | undefined)[];
  /** By the pack's standard, the model's. One that is new starts from the first. */
  private readonly standards: number[];
  private readonly width: number;
  private readonly hasLostTemplates: boolean;

  constructor(
    private readonly pack: Pack,
    private readonly level: Level,
  ) {
    const spec = levelOf(pack, level);
    const at = { file: spec.modelFile };
    if (spec.model === undefined)
      throw new TshegError('model', 'There is no model to adapt. Train one first.', at);
    this.model = readModel(spec, level);
    if (this.model.fingerprint !== spec.fingerprint) {
      const cause =
        'The folding, tokens or units have been edited, so none of the weights of this model still fit';
      throw new TshegError('model', `${cause}. Undo that edit, or train a new model without adapting.`, at);
    }
    this.templates = templatesInUse(spec);
    this.tables = this.templates.map(({ name, fingerprint }) =>
      this.model.tables.find((table) => table.name === name && table.fingerprint === fingerprint),
    );
    this.standards = pack.standards.map((standard) => Math.max(0, this.model.standards.indexOf(standard)));
    this.width = WIDTH[level];

    const kept = this.templates.filter((_, t) => this.tables[t]);
    this.hasLostTemplates = kept.length < this.model.tables.length;
    const attributesOf = (templates: Template[]): Set<string> =>
      new Set(templates.flatMap(({ atoms }) => atoms.map(({ attribute }) => attribute)));
    const inUse = attributesOf(kept);
    const known = new Map(this.model.values.filter(([attribute]) => inUse.has(attribute)));
    // Keys that wrap at 32 bits cannot be taken apart, so their radices must stay.
    const wraps = (template: Template): boolean =>
      radicesOf(template, known).reduce((product, radix) => product * radix, 1) > 2 ** 32;
    this.numbering = { known, closed: attributesOf(kept.filter(wraps)) };
  }

  /** By the pack's standard. */
  vocabulary(): Lexicon[] {
    const { vocabulary, standards } = this.model;
    const lexicons = readVocabulary(decodeText(vocabulary), standards.length);
    return this.pack.standards.map(
      (standard) => lexicons[standards.indexOf(standard)] ?? { counts: new Map() },
    );
  }

  /** The model's weights for the features of some events, and how firmly each is held. */
  anchorFor(events: Events): Anchor {
    const { featureOf, standardOf, outcomeCount, keys } = events;
    const { width, standards } = this;
    const { scale, transitions } = this.model;
    const rows = this.rekeyed(events).flatMap((table, t) =>
      Array.from(keys[t], (key) => ({ table, row: findKey(table, key) })),
    );
    const mean = new Float64Array(outcomeCount * featureOf.length + 16 * standards.length);
    for (let slot = 1; slot < featureOf.length; slot++) {
      const { table, row } = rows[featureOf[slot] - 1];
      for (let k = 0; row >= 0 && k < width; k++)
        mean[outcomeCount * slot + k] = table.weights[standardOf[slot]][width * row + k] / scale;
    }
    const pairs = standards.flatMap((standard) => transitions[standard] ?? []);
    mean.set(
      pairs.map((weight) => weight / scale),
      outcomeCount * featureOf.length,
    );
    // Where a template has gone, the others must be free to take its place.
    const firmness = this.hasLostTemplates ? 0 : STIFFNESS;
    return { mean, stiffness: Float32Array.from([0, ...rows.map(({ row }) => (row < 0 ? 0 : firmness))]) };
  }

  /** The model's weights plus the departures. A standard that had no text moves only if the templates have changed. */
  plus(departures: Weights, events: Events): Weights {
    const { width, model } = this;
    const isEdited = this.hasLostTemplates || this.tables.includes(undefined);
    const moves = this.standards.map((_, standard) => isEdited || events.standards.includes(standard));
    const largest = largestWeight(this.level, this.templates.length);
    const sum = (old = 0, departure = 0, standard = 0): number => {
      const weight = Math.round((old * departures.scale) / model.scale) + (moves[standard] ? departure : 0);
      return Math.max(-largest, Math.min(largest, weight));
    };
    const tables = this.rekeyed(events).map((old, t): Table => {
      const added = departures.tables[t];
      const keys = Int32Array.from(new Set([...old.keys, ...added.keys])).sort();
      const [oldRows, addedRows] = [old, added].map((table) => keys.map((key) => findKey(table, key)));
      const weights = old.weights.map((own, standard) =>
        new Int32Array(width * keys.length).map((_, cell) => {
          const [row, k] = [Math.floor(cell / width), cell % width];
          return sum(
            own[width * oldRows[row] + k],
            added.weights[standard][width * addedRows[row] + k],
            standard,
          );
        }),
      );
      return { ...added, keys, weights };
    });
    const transitions = departures.transitions.map((pairs, standard) =>
      pairs.map((departure, pair) =>
        sum(model.transitions[this.standards[standard]][pair], departure, standard),
      ),
    );
    return { scale: departures.scale, tables, transitions };
  }

  /** A table for each template, with the keys and standards that the events use. */
  private rekeyed(events: Events): Table[] {
    const { width } = this;
    const values = new Map(events.values);
    return this.templates.map((template, t) => {
      const { keys = new Int32Array(), weights = [] } = this.tables[t] ?? {};
      const [from, to] = [this.numbering.known, values].map((numbered) => radicesOf(template, numbered));
      const moved = from.every((radix, a) => radix === to[a])
        ? keys
        : keys.map((key) => rekey(key, from, to));
      const order = Int32Array.from(keys.keys()).sort((a, b) => moved[a] - moved[b]);
      const reordered = (standard: number): Int32Array =>
        new Int32Array(width * order.length).map(
          (_, cell) => weights[standard][width * order[Math.floor(cell / width)] + (cell % width)],
        );
      const { name, fingerprint } = template;
      return {
        name,
        fingerprint,
        keys: order.map((row) => moved[row]),
        weights: this.standards.map(reordered),
      };
    });
  }
}

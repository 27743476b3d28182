import type { Level, Pack, SegmenterOptions } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import type { Document } from '../corpus/document.js';
import { train } from '../training/train.js';
import { withModel } from '../training/variants.js';

/** Where the scored model comes from. With neither `folds` nor `training`, it is the pack's own. */
export interface Protocol {
  /** Cross-validates: each of this many parts of the gold documents is scored by a model of the others. */
  readonly folds?: number;
  /** Trains a new model on these, together with the other folds if there are any. */
  readonly training?: readonly Document[];
  /** Called before each model is trained. */
  readonly onTraining?: () => void;
}

export interface Split {
  /** Absent where the pack's own model is scored. */
  readonly training?: readonly Document[];
  readonly test: readonly Document[];
}

/** Gathers the items that share an id, in order of first appearance. One without an id stands alone. */
export function groupById<T extends { readonly id?: string }>(items: readonly T[]): T[][] {
  const groups = new Map<string | number, T[]>();
  items.forEach((item, i) => {
    const group = groups.get(item.id ?? i);
    if (group) group.push(item);
    else groups.set(item.id ?? i, [item]);
  });
  return [...groups.values()];
}

/** A fold is a run of whole documents. Neighbours share names and topics, so dealing them out would flatter. */
export function splitsOf(documents: readonly Document[], { folds, training }: Protocol): Split[] {
  if (folds === undefined) return [{ training, test: documents }];
  if (!Number.isInteger(folds) || folds < 2)
    throw new TshegError('option', `folds must be a whole number, 2 or more, not ${folds}.`);
  const groups = groupById(documents);
  if (groups.length < folds) {
    const need = `${folds} folds need ${folds} documents, and the corpus has ${groups.length}`;
    throw new TshegError('input', `${need}. Texts with the same source count as one document.`);
  }
  const edge = (fold: number): number => Math.floor((fold * groups.length) / folds);
  return Array.from({ length: folds }, (_, fold) => ({
    training: [...(training ?? []), ...groups.toSpliced(edge(fold), edge(fold + 1) - edge(fold)).flat()],
    test: groups.slice(edge(fold), edge(fold + 1)).flat(),
  }));
}

/** The pack that is scored on a split's test documents. */
export function packFor(
  pack: Pack,
  { training }: Split,
  { level, standard, onTraining }: Protocol & SegmenterOptions & { level: Level },
): Pack {
  if (!training) return pack;
  onTraining?.();
  const documents = training.map((document) => ({ ...document, standard: document.standard ?? standard }));
  return withModel(pack, level, train(pack, documents, { level }));
}

export function requireTraining({ folds, training }: Protocol): void {
  if (folds === undefined && training === undefined)
    throw new TshegError('option', 'This experiment trains models. Give it `folds`, `training` or both.');
}

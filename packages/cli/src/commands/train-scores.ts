// How a new model compares with the one that it replaces, on the pack's development text.
import { type Level, type Pack, TshegError } from '@tsheg/core';
import { decodeModel, encodeModel, levelOf, readModel } from '@tsheg/core/internal';
import { type Document, evaluate, withModel, withTemplates } from '@tsheg/train';
import { percent } from '../report/cells.js';

/** In points of F1. A development text has fewer sentences than words, and so more noise. */
const CLEARLY_WORSE = { sentences: 2, words: 1 };

function scoreOf(pack: Pack, level: Level, text: readonly Document[]): number {
  const own = text.filter(({ standard }) => standard === text[0].standard);
  return evaluate(pack, own, { level, standard: text[0].standard }).span.f1;
}

/** Gives undefined where the model is missing, damaged or stale, or names a template that is gone. */
function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof TshegError) return undefined;
    throw error;
  }
}

/** The model is scored with the templates that it was trained with. If one has been edited, its own record stands. */
function scoreOfOldModel(pack: Pack, level: Level, text: readonly Document[]): number | undefined {
  const model = attempt(() => readModel(levelOf(pack, level), level));
  if (!model) return undefined;
  const names = levelOf(pack, level).templates.map(({ name }) => name);
  const used = names.filter((name) => model.tables.some((table) => table.name === name));
  return attempt(() => scoreOf(withTemplates(pack, level, used), level, text)) ?? model.score;
}

export interface Scored {
  /** The new model, with its score recorded. */
  readonly model: Uint8Array;
  readonly summary: string;
  /** How much worse the new model is, if that is clear. */
  readonly loss?: string;
}

export function scoreNewModel(
  pack: Pack,
  level: Level,
  model: Uint8Array,
  text: readonly Document[],
): Scored {
  if (text.length === 0)
    return { model, summary: 'The pack has no development text, so the model was not scored' };
  const score = Number(percent(scoreOf(withModel(pack, level, model), level, text)));
  const old = scoreOfOldModel(pack, level, text);
  const scores = `${old === undefined ? '' : `old model ${percent(old)}, `}new model ${percent(score)}`;
  return {
    model: encodeModel({ ...decodeModel(model, level), score }),
    summary: `Span F1 on the pack's development text: ${scores}`,
    loss: old !== undefined && old - score > CLEARLY_WORSE[level] ? percent(old - score) : undefined,
  };
}

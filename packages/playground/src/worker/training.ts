import { type Pack, TshegError } from '@tsheg/core';
import { evaluate, type Progress, type Rates, readCorpus, train, withModel } from '@tsheg/train';
import type { Draft, Result, Side } from '../protocol.js';
import { holdOut } from './hold-out.js';
import { built, compile, open } from './packs.js';

type Gold = ReturnType<typeof holdOut>;

async function textOf(file: File): Promise<string> {
  const at = { file: file.name };
  const bytes = await file.arrayBuffer().catch(() => {
    throw new TshegError('input', 'This file cannot be read. If it has changed, choose it again.', at);
  });
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new TshegError('input', 'This is not UTF-8 text. Save it as UTF-8, uncompressed.', at);
  }
}

/** Read with the whole built pack, which knows how words are spaced, so that no edit changes the documents. */
async function readGold(file: File, { folder, level, standard }: Draft): Promise<Gold> {
  const pack = await built(folder, 'index');
  const documents = readCorpus(await textOf(file), { pack, level, standard, file: file.name });
  return holdOut(documents, file.name);
}

function resultOf(pack: Pack, { level, standard }: Draft, { training, heldOut }: Gold): Result {
  const rates = (mode: Side): Rates => evaluate(pack, heldOut, { level, standard, mode }).span;
  const result = { split: { training: training.length, heldOut: heldOut.length }, rules: rates('rules') };
  try {
    return { ...result, hybrid: rates('hybrid') };
  } catch (error) {
    if (error instanceof TshegError && error.code === 'model') return result;
    throw error;
  }
}

export async function score(draft: Draft, file: File): Promise<Result> {
  const gold = await readGold(file, draft);
  return resultOf(await open(draft), draft, gold);
}

export async function retrain(
  draft: Draft,
  file: File,
  onProgress: (progress: Progress) => void,
): Promise<Result & { model: Uint8Array }> {
  const gold = await readGold(file, draft);
  const pack = await compile(draft);
  const model = train(pack, gold.training, { level: draft.level, onProgress });
  return { ...resultOf(withModel(pack, draft.level, model), draft, gold), model };
}

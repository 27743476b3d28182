import { type Pack, TshegError } from '@tsheg/core';
import { type CorpusSpec, levelOf } from '@tsheg/core/internal';
import {
  checkLabelled,
  corpusFormatOf,
  type Document,
  evaluate,
  type Rates,
  readCorpus,
  train,
  withModel,
} from '@tsheg/train';
import type { Draft, Result, Retrained, Side, Source } from '../protocol.js';
import { holdOut } from './hold-out.js';
import { built, compile, open } from './packs.js';
import { INDEXING, reply, watched } from './watch.js';

/** Several times slower than a slow device gathers features, which is the longest silence of a run. */
const CHARACTERS_A_SECOND = 2000;

const patienceFor = ({ level }: Draft, documents: readonly Document[]): number =>
  INDEXING[level] + documents.reduce((sum, { text }) => sum + text.length, 0) / CHARACTERS_A_SECOND;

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
async function readUpload(
  file: File,
  { folder, level, standard }: Draft,
): Promise<ReturnType<typeof holdOut>> {
  const options = { pack: await built(folder, 'index'), level, standard, file: file.name };
  const text = await textOf(file);
  const format = corpusFormatOf(text, options);
  const documents = readCorpus(text, { ...options, format });
  checkLabelled(documents, { ...options, format });
  return holdOut(documents, file.name);
}

async function readOwn(draft: Draft, entries: readonly CorpusSpec[], what: string): Promise<Document[]> {
  const at = { file: `${draft.level}.yaml` };
  if (entries.length === 0) throw new TshegError('pack', `This names no ${what}. Choose a gold file.`, at);
  const [{ readOwnText }, pack] = await Promise.all([import('./own-text.js'), built(draft.folder, 'index')]);
  return readOwnText(pack, draft, entries);
}

/** The shipped recipe names the development text, so that every run is scored on the same documents. */
async function testsOf(
  draft: Draft,
  source: Source,
): Promise<{ heldOut: Document[]; training?: Document[] }> {
  if (source instanceof File) return readUpload(source, draft);
  // A built pack has no recipe.
  const { development = [] } = levelOf(await compile(source), source.level).training;
  return { heldOut: await readOwn(source, development, 'development text') };
}

function resultOf(
  pack: Pack,
  draft: Draft,
  heldOut: readonly Document[],
  training?: readonly Document[],
): Result {
  // The pack's own text follows one standard, whichever the page is showing.
  const options = { level: draft.level, standard: heldOut[0]?.standard };
  const rates = (mode: Side): Rates =>
    watched(patienceFor(draft, heldOut), () => evaluate(pack, heldOut, { ...options, mode }).span);
  const result = { split: { training: training?.length, heldOut: heldOut.length }, rules: rates('rules') };
  try {
    return { ...result, hybrid: rates('hybrid') };
  } catch (error) {
    if (error instanceof TshegError && error.code === 'model') return result;
    throw error;
  }
}

export async function score(draft: Draft, source: Source): Promise<Result> {
  const { heldOut, training } = await testsOf(draft, source);
  return resultOf(await open(draft), draft, heldOut, training);
}

export async function retrain(draft: Draft, source: Source, adapt: boolean): Promise<Retrained> {
  const { level } = draft;
  const tests = await testsOf(draft, source);
  const pack = await compile(draft);
  const own = levelOf(pack, level).training.corpora.filter(({ from }) => from === 'pack');
  const training = tests.training ?? (await readOwn(draft, own, 'corpus with "from: pack"'));
  const model = watched(patienceFor(draft, training), () =>
    train(pack, training, { level, adapt, onProgress: (progress) => reply({ progress }) }),
  );
  return { ...resultOf(withModel(pack, level, model), draft, tests.heldOut, training), model };
}

import type { Level, Mode, Pack } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import { levelOf, splitLines } from '@tsheg/core/internal';
import type { Document, EvaluateOptions } from '@tsheg/train';
import { type CorpusFlags, readCorpora } from '../corpora/files.js';
import { ownCorpora, readDevelopmentText, readRecipe } from '../corpora/recipe.js';
import { readText } from '../files/read.js';
import { findPack } from '../packs/find.js';
import { loadPack, loadSourcePack } from '../packs/load.js';
import { counted, createStatus } from '../terminal/progress.js';

export interface ScoringFlags extends CorpusFlags {
  readonly lang: string;
  readonly mode: Mode;
  readonly folds?: number;
  readonly train?: readonly string[];
  readonly curve?: boolean;
  readonly sizes?: readonly number[];
  readonly knownWords?: string;
  readonly json?: boolean;
}

export interface Setup {
  readonly pack: Pack;
  readonly documents: readonly Document[];
  readonly options: EvaluateOptions & { readonly level: Level };
  /** One line that says what is scored on what. */
  readonly summary: string;
  /** Takes the progress line off the terminal. */
  finish(): void;
}

const DEFAULT_FOLDS = 5;

function warnOfOverlap(documents: readonly Document[], training: readonly Document[]): void {
  const texts = new Set(training.map(({ text }) => text));
  const shared = documents.filter(({ text }) => texts.has(text)).length;
  if (shared > 0)
    console.error(
      `tsheg: warning: the training corpus holds ${counted(shared, 'gold text')}, which flatters the model.`,
    );
}

interface OwnGold {
  readonly documents: Document[];
  /** For an experiment, the pack's own training text. */
  readonly training?: Document[];
  readonly label: string;
}

async function readOwnGold({ lang, level, standard }: ScoringFlags, trains: boolean): Promise<OwnGold> {
  if (level === undefined)
    throw new TshegError(
      'option',
      "Name a gold corpus, or give --level to score on the pack's development text.",
    );
  const pack = await loadSourcePack(lang);
  const { folder } = findPack(lang);
  const entries = levelOf(pack, level).training.development ?? [];
  if (entries.length === 0)
    throw new TshegError('option', `Name a gold corpus: ${level}.yaml has no "training: development:" text.`);
  const documents = readDevelopmentText(pack, level, folder);
  const sources = [...new Set(entries.flatMap(({ source }) => source ?? []))].join('; ');
  const label = `the pack's development text${sources && ` (${sources})`}`;
  const followed = documents[0]?.standard ?? pack.standards[0];
  console.error(`Reading ${label}, level ${level}`);
  if (standard !== undefined && standard !== followed)
    console.error(`tsheg: warning: that text follows the standard ${followed}, not ${standard}.`);
  const corpora = trains ? ownCorpora(pack, level) : [];
  return {
    documents,
    label,
    training: corpora.length ? readRecipe(pack, level, corpora, { pack: folder }) : undefined,
  };
}

/** Loads what `evaluate` and `compare` need. `trains` says that a flag asks for an experiment. */
export async function setUp(gold: readonly string[], flags: ScoringFlags, trains: boolean): Promise<Setup> {
  const pack = await (flags.folds || flags.train || trains ? loadSourcePack : loadPack)(flags.lang);
  const onlyLevel = pack.words ? (pack.sentences ? undefined : 'words') : 'sentences';
  const named = { ...flags, level: flags.level ?? onlyLevel };
  const own = gold.length === 0 ? await readOwnGold(named, trains && !flags.train) : undefined;
  const documents = own?.documents ?? readCorpora(pack, gold, named);
  if (documents.length === 0) throw new TshegError('input', 'There are no gold documents to score against.');
  const level = flags.level ?? (documents[0].words ? 'words' : 'sentences');
  const training = flags.train ? readCorpora(pack, flags.train, { ...flags, level }) : own?.training;
  const folds = flags.folds ?? (trains && !training ? DEFAULT_FOLDS : undefined);
  if (training) warnOfOverlap(documents, training);
  const standard = flags.standard ?? documents[0].standard ?? pack.standards[0];
  const knownWords =
    flags.knownWords === undefined
      ? undefined
      : splitLines(readText(flags.knownWords, flags.encoding)).map((line) => line.trim());

  const status = createStatus();
  let models = 0;
  const onTraining = (): void => status.show(`Training model ${++models}`);
  const segments = documents.reduce((sum, document) => sum + (document[level]?.length ?? 0), 0);
  const summary = [
    pack.name + (pack.standards.length > 1 ? ` (${standard})` : ''),
    ...(own ? [own.label] : []),
    `${counted(segments, level.slice(0, -1))} in ${counted(documents.length, 'text')}`,
    ...(folds ? [`${folds}-fold cross-validation`] : []),
    ...(training ? [`${folds ? 'also ' : ''}trained on ${counted(training.length, 'text')}`] : []),
  ].join(', ');
  const options = { level, standard, folds, training, knownWords, onTraining };
  return { pack, documents, options, summary, finish: status.clear };
}

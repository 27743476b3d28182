import type { Level, Mode, Pack } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import { splitLines } from '@tsheg/core/internal';
import type { Document, EvaluateOptions } from '@tsheg/train';
import { type CorpusFlags, readCorpora } from '../corpora/files.js';
import { readText } from '../files/read.js';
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

/** Loads what `evaluate` and `compare` need. `trains` says that a flag asks for an experiment. */
export async function setUp(gold: readonly string[], flags: ScoringFlags, trains: boolean): Promise<Setup> {
  const folds = flags.folds ?? (trains && !flags.train ? DEFAULT_FOLDS : undefined);
  const pack = await (folds || flags.train ? loadSourcePack : loadPack)(flags.lang);
  const onlyLevel = pack.words ? (pack.sentences ? undefined : 'words') : 'sentences';
  const documents = readCorpora(pack, gold, { ...flags, level: flags.level ?? onlyLevel });
  if (documents.length === 0) throw new TshegError('input', 'There are no gold documents to score against.');
  const level = flags.level ?? (documents[0].words ? 'words' : 'sentences');
  const training = flags.train && readCorpora(pack, flags.train, { ...flags, level });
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
    `${counted(segments, level.slice(0, -1))} in ${counted(documents.length, 'text')}`,
    ...(folds ? [`${folds}-fold cross-validation`] : []),
    ...(training ? [`${folds ? 'also ' : ''}trained on ${counted(training.length, 'text')}`] : []),
  ].join(', ');
  const options = { level, standard, folds, training, knownWords, onTraining };
  return { pack, documents, options, summary, finish: status.clear };
}

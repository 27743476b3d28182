import { join } from 'node:path';
import type { Level, Pack } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import { levelOf } from '@tsheg/core/internal';
import { type Document, type Progress, train } from '@tsheg/train';
import { type CorpusFlags, readCorpora } from '../corpora/files.js';
import { readRecipe } from '../corpora/recipe.js';
import { writeAtomically } from '../files/write.js';
import { findPack } from '../packs/find.js';
import { compileFolder } from '../packs/folder.js';
import { counted, createStatus } from '../terminal/progress.js';

interface TrainFlags extends CorpusFlags {
  readonly lang: string;
  readonly level: Level;
  readonly corpora?: string;
  readonly withRecipe: boolean;
}

/** A log gets a line for every so many iterations; a terminal gets one line that changes. */
const LOGGED_ITERATIONS = 10;

function recipeDocuments(pack: Pack, { lang, level, corpora }: TrainFlags): Document[] {
  if (levelOf(pack, level).training.corpora.length === 0)
    throw new TshegError('option', `Name a corpus: ${level}.yaml has no recipe under "training: corpora:".`);
  if (corpora === undefined)
    throw new TshegError('option', "Name a corpus, or give --corpora DIR to train on the pack's own recipe.");
  return readRecipe(pack, level, corpora, lang);
}

function reportDocuments(pack: Pack, documents: readonly Document[], level: Level): void {
  for (const standard of pack.standards) {
    const own = documents.filter((document) => (document.standard ?? pack.standards[0]) === standard);
    const segments = own.reduce((sum, document) => sum + (document[level]?.length ?? 0), 0);
    const found = `${counted(segments, level.slice(0, -1))} in ${counted(own.length, 'text')}`;
    if (pack.standards.length === 1) console.error(`Read ${found}`);
    else if (own.length > 0) console.error(`Read ${found} for the standard ${standard}`);
    else console.error(`No corpus has the standard ${standard}, so it gets only the shared weights`);
  }
}

export function trainPack(corpora: string[], flags: TrainFlags): void {
  const { lang, level } = flags;
  const { folder, installed } = findPack(lang);
  if (installed) {
    const fix = `Run "tsheg init my-pack --from ${lang}", and train with --lang my-pack`;
    throw new TshegError(
      'option',
      `Training writes into the pack, and "${lang}" is an installed one. ${fix}.`,
    );
  }
  if (corpora.length === 0 && (flags.standard ?? flags.corpusFormat ?? flags.encoding) !== undefined)
    throw new TshegError('option', '--standard, --corpus-format and --encoding describe a corpus. Name one.');
  const started = performance.now();
  const seconds = (): string => `${((performance.now() - started) / 1000).toFixed(1)} s`;
  const pack = compileFolder(folder);
  if (!pack[level])
    throw new TshegError('pack', `This pack has no ${level}.yaml. Add one.`, { file: folder });
  if (levelOf(pack, level).use.length === 0)
    throw new TshegError(
      'pack',
      'There is no model to train. Add "templates", and use them.',
      levelOf(pack, level).useAt,
    );
  const documents = [
    ...(flags.withRecipe ? recipeDocuments(pack, flags) : []),
    ...readCorpora(pack, corpora, flags),
  ];
  reportDocuments(pack, documents, level);

  const status = createStatus();
  function onProgress({ iteration, iterations, loss, examples, features }: Progress): void {
    const line = `Iteration ${iteration} of at most ${iterations}: loss ${loss.toFixed(2)}, ${seconds()}`;
    if (iteration === 1)
      console.error(`Fitting ${counted(features, 'feature')} to ${counted(examples, 'example')}`);
    if (process.stderr.isTTY) status.show(line);
    else if (iteration % LOGGED_ITERATIONS === 0) console.error(line);
  }

  const model = train(pack, documents, { level, onProgress });
  const file = join(folder, 'models', `${level}.model`);
  status.clear();
  writeAtomically(file, model);
  console.error(`Wrote ${file} (${counted(model.length, 'byte')}) in ${seconds()}`);
}

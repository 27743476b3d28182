import { type Level, type Pack, TshegError } from '@tsheg/core';
import { levelOf } from '@tsheg/core/internal';
import { type Document, type Progress, train } from '@tsheg/train';
import { readDevelopmentText } from '../corpora/recipe.js';
import { readTrainingText, type TrainingTextFlags } from '../corpora/training-text.js';
import { writeAtomically } from '../files/write.js';
import { findPack } from '../packs/find.js';
import { compileFolder } from '../packs/folder.js';
import { keepReplacedModel, modelPath } from '../packs/models.js';
import { counted } from '../terminal/progress.js';
import { scoreNewModel } from './train-scores.js';

export interface TrainFlags extends TrainingTextFlags {
  readonly lang: string;
}

function reportDocuments(pack: Pack, documents: readonly Document[], { level, adapt }: TrainFlags): void {
  for (const standard of pack.standards) {
    const own = documents.filter((document) => (document.standard ?? pack.standards[0]) === standard);
    const segments = own.reduce((sum, document) => sum + (document[level]?.length ?? 0), 0);
    const found = `${counted(segments, level.slice(0, -1))} in ${counted(own.length, 'text')}`;
    if (pack.standards.length === 1) console.error(`Read ${found}`);
    else if (own.length > 0) console.error(`Read ${found} for the standard ${standard}`);
    else if (!adapt)
      console.error(`No corpus has the standard ${standard}, so it gets only the shared weights`);
  }
}

function packToTrain(lang: string, level: Level): { pack: Pack; folder: string } {
  const { folder, installed } = findPack(lang);
  if (installed) {
    const fix = `Run "tsheg init my-pack --from ${lang}", and train with --lang my-pack`;
    throw new TshegError(
      'option',
      `Training writes into the pack, and "${lang}" is an installed one. ${fix}.`,
    );
  }
  const pack = compileFolder(folder);
  if (!pack[level])
    throw new TshegError('pack', `This pack has no ${level}.yaml. Add one.`, { file: folder });
  const { use, useAt } = levelOf(pack, level);
  if (use.length === 0)
    throw new TshegError('pack', 'There is no model to train. Add "templates", and use them.', useAt);
  return { pack, folder };
}

/** `showIteration` gets a line for each iteration, and its number. */
export function trainPack(
  files: string[],
  flags: TrainFlags,
  showIteration: (line: string, iteration: number) => void,
): void {
  const { level, adapt } = flags;
  const started = performance.now();
  const seconds = (): string => `${((performance.now() - started) / 1000).toFixed(1)} s`;
  const { pack, folder } = packToTrain(flags.lang, level);
  if (files.length === 0 && (flags.standard ?? flags.corpusFormat ?? flags.encoding) !== undefined)
    throw new TshegError('option', '--standard, --corpus-format and --encoding describe a corpus. Name one.');
  const development = readDevelopmentText(pack, level, folder);
  const documents = readTrainingText(pack, folder, files, flags);
  reportDocuments(pack, documents, flags);

  function onProgress({ iteration, iterations, loss, examples, features }: Progress): void {
    if (iteration === 1)
      console.error(`Fitting ${counted(features, 'feature')} to ${counted(examples, 'example')}`);
    showIteration(
      `Iteration ${iteration} of at most ${iterations}: loss ${loss.toFixed(2)}, ${seconds()}`,
      iteration,
    );
  }

  const trained = train(pack, documents, { level, adapt, onProgress });
  const { model, summary, loss } = scoreNewModel(pack, level, trained, development);
  const file = modelPath(folder, level);
  const kept = keepReplacedModel(folder, level, model);
  writeAtomically(file, model);
  console.error(`Wrote ${file} (${counted(model.length, 'byte')}) in ${seconds()}`);
  if (kept) console.error(`Kept the old model as ${kept}`);
  console.error(summary);
  if (loss === undefined) return;
  const advice = adapt
    ? 'Even with --adapt, a model follows a corpus that cuts by another convention'
    : 'To keep what the old model knew, go back and train with --adapt';
  console.error(`tsheg: warning: the new model is ${loss} points worse there. ${advice}.`);
  console.error(`To go back, copy ${kept} to ${file}`);
}

import { type Level, type Pack, TshegError } from '@tsheg/core';
import { levelOf } from '@tsheg/core/internal';
import type { Document } from '@tsheg/train';
import { type CorpusFlags, readCorpora } from './files.js';
import { ownCorpora, readRecipe } from './recipe.js';

export interface TrainingTextFlags extends CorpusFlags {
  readonly level: Level;
  readonly corpora?: string;
  /** `corpora` came from TSHEG_CORPORA, not from the command line. */
  readonly isFromEnvironment: boolean;
  readonly adapt?: boolean;
}

function readOwnText(pack: Pack, folder: string, { level, adapt }: TrainingTextFlags): Document[] {
  const own = ownCorpora(pack, level);
  if (own.length === 0)
    throw new TshegError('option', "Name a corpus, or give --corpora DIR to train on the pack's own recipe.");
  const others = levelOf(pack, level).training.corpora.filter((corpus) => !own.includes(corpus));
  console.error("Reading the pack's own training text");
  if (others.length > 0 && !adapt) {
    console.error('Going without these corpora of the recipe, since no --corpora folder is given:');
    for (const { path, source } of others) console.error(`  ${path}${source ? ` (${source})` : ''}`);
  }
  return readRecipe(pack, level, own, { pack: folder });
}

/** What `train` learns from: the files that are named, the recipe's corpora, or else the pack's own text. */
export function readTrainingText(
  pack: Pack,
  folder: string,
  files: readonly string[],
  flags: TrainingTextFlags,
): Document[] {
  const { level, corpora, isFromEnvironment, adapt } = flags;
  const followsRecipe = corpora !== undefined && !(isFromEnvironment && (files.length > 0 || adapt));
  const recipe = levelOf(pack, level).training.corpora;
  if (corpora !== undefined && !followsRecipe)
    console.error("TSHEG_CORPORA is set, but is not used here. To add the recipe's corpora, give --corpora.");
  if (recipe.length === 0 && (followsRecipe || files.length === 0))
    throw new TshegError('option', `Name a corpus: ${level}.yaml has no recipe under "training: corpora:".`);
  if (!followsRecipe && files.length === 0) return readOwnText(pack, folder, flags);
  return [
    ...(followsRecipe ? readRecipe(pack, level, recipe, { pack: folder, corpora }) : []),
    ...readCorpora(pack, files, flags),
  ];
}

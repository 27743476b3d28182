import type { Level, Pattern } from '../types/pack.js';
import type { Augmentation, CorpusSpec, TrainingSpec } from '../types/training.js';
import { checkStandard, type LevelSource, patternAt } from './source.js';
import type { Path } from './yaml.js';

type Replacements = [Pattern, string][] | undefined;

const compileReplacements = (level: LevelSource, written: Replacements, path: Path): Replacements =>
  written?.map(([from, to], i) => [patternAt(level, from, [...path, i]), to]);

function compileCorpora(level: LevelSource, key: 'corpora' | 'development'): CorpusSpec[] {
  return level.file.data.training[key].map((corpus, i) => {
    const path = ['training', key, i];
    checkStandard(level, corpus.standard, path);
    return {
      ...corpus,
      replace: compileReplacements(level, corpus.replace, [...path, 'replace']),
      respace: compileReplacements(level, corpus.respace, [...path, 'respace']),
    };
  });
}

function compileAugmentations(source: LevelSource, level: Level): Augmentation[] {
  const { file, files, pack } = source;
  return file.data.training.augment.map(({ names, wrap, replace, ...rest }, i) => {
    const path = ['training', 'augment', i];
    if (rest.unaccented && !pack.diacritics)
      file.fail([...path, 'unaccented'], 'Say under "diacritics" in pack.yaml which marks are left out.');
    if (names && level !== 'words') file.fail([...path, 'names'], 'Only a corpus of words shows its names.');
    if (wrap && level !== 'sentences')
      file.fail(
        [...path, 'wrap'],
        'Words are read across a wrapped line as if it were whole. Remove "wrap".',
      );
    const nameList = (written: string | string[], k: number): string[] => {
      const at = [...path, 'names', 'from', k];
      const list = files.list(written, file, at);
      return list.length > 0 ? list : file.fail(at, 'This list of names is empty.');
    };
    return {
      ...rest,
      replace: compileReplacements(source, replace, [...path, 'replace']),
      names: names && {
        like: patternAt(source, names.like, [...path, 'names', 'like']),
        from: names.from.map(nameList),
      },
      wrap: wrap && { ...wrap, at: patternAt(source, wrap.at, [...path, 'wrap', 'at']) },
    };
  });
}

export function compileTraining(source: LevelSource, level: Level): TrainingSpec {
  return {
    ...source.file.data.training,
    augment: compileAugmentations(source, level),
    corpora: compileCorpora(source, 'corpora'),
    development: compileCorpora(source, 'development').map((corpus) => ({ ...corpus, from: 'pack' })),
  };
}

import type { CorpusSpec, Pattern, TrainingSpec } from '../types/pack.js';
import { checkStandard, type LevelSource, patternAt } from './source.js';

function compileCorpora(level: LevelSource, key: 'corpora' | 'development'): CorpusSpec[] {
  return level.file.data.training[key].map((corpus, i) => {
    const path = ['training', key, i];
    const compile = (step: 'replace' | 'respace'): [Pattern, string][] | undefined =>
      corpus[step]?.map(([from, to], k) => [patternAt(level, from, [...path, step, k]), to]);
    checkStandard(level, corpus.standard, path);
    return { ...corpus, replace: compile('replace'), respace: compile('respace') };
  });
}

export function compileTraining(level: LevelSource): TrainingSpec {
  return {
    ...level.file.data.training,
    corpora: compileCorpora(level, 'corpora'),
    development: compileCorpora(level, 'development').map((corpus) => ({ ...corpus, from: 'pack' })),
  };
}

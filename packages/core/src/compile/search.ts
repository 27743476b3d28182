import type { Pattern, SearchSpec } from '../types/pack.js';
import type { PackFiles } from './files.js';
import type { Patterns } from './patterns.js';
import type { PackData } from './schema.js';
import type { YamlFile } from './yaml.js';

export function compileSearch(
  file: YamlFile<PackData>,
  files: PackFiles,
  patterns: Patterns,
): SearchSpec | undefined {
  const { search } = file.data;
  if (!search) return undefined;
  const list = (key: 'stopWords' | 'unstemmed'): string[] => files.list(search[key], file, ['search', key]);
  const replacements = (key: 'variants' | 'stems'): [Pattern, string][] =>
    (search[key] ?? []).map(([from, to], i) => [patterns.compile(from, file, ['search', key, i]), to]);
  return {
    stopWords: list('stopWords'),
    variants: replacements('variants'),
    stems: replacements('stems'),
    unstemmed: list('unstemmed'),
  };
}

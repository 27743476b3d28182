import type { Pattern } from '../types/pack.js';
import { unknownName } from '../types/unknown-name.js';
import type { PackFiles } from './files.js';
import type { Patterns } from './patterns.js';
import type { LevelData, PackData } from './schema.js';
import type { Path, YamlFile } from './yaml.js';

/** One level's file, with all that it is compiled against. */
export interface LevelSource<T extends LevelData = LevelData> {
  readonly file: YamlFile<T>;
  readonly files: PackFiles;
  readonly patterns: Patterns;
  readonly pack: PackData;
}

export const patternAt = ({ patterns, file }: LevelSource, source: string, path: Path): Pattern =>
  patterns.compile(source, file, path);

export const optionalPattern = (
  level: LevelSource,
  source: string | undefined,
  path: Path,
): Pattern | undefined => (source === undefined ? undefined : patternAt(level, source, path));

export function checkStandard({ file, pack }: LevelSource, standard: string | undefined, path: Path): void {
  if (standard !== undefined && !pack.standards.includes(standard)) {
    file.fail([...path, 'standard'], unknownName('standard', standard, pack.standards));
  }
}

import type * as v from 'valibot';
import { listEntries } from '../text/lines.js';
import { TshegError } from '../types/errors.js';
import { type Folding, PACK_FORMAT, type Pack } from '../types/pack.js';
import { PackFiles, type PackSource } from './files.js';
import { Patterns } from './patterns.js';
import { type LevelData, type PackData, packSchema, sentencesSchema, wordsSchema } from './schema.js';
import { compileSearch } from './search.js';
import { compileSentences } from './sentences.js';
import type { LevelSource } from './source.js';
import { compileWords } from './words.js';
import { readYaml, type YamlFile } from './yaml.js';

function compileFolding(file: YamlFile<PackData>, files: PackFiles): Folding {
  const { fold } = file.data;
  const pairs = fold.files.flatMap((path, i) =>
    listEntries(files.require(path, file, ['fold', 'files', i])).map((line) => {
      const pair = line.split(/\s+/);
      return pair.length === 2
        ? pair
        : file.fail(
            ['fold', 'files', i],
            `"${line}" in ${path} is not a pair. Write "from to" on each line.`,
          );
    }),
  );
  for (const [from, to] of Object.entries(fold.map)) {
    if (!from || /[\t\n]/.test(from + to))
      file.fail(['fold', 'map', from], 'Cannot fold empty text, tabs or line breaks.');
    pairs.push([from, to]);
  }
  return { case: fold.case, width: fold.width, map: pairs.map((pair) => pair.join('\t')).join('\n') };
}

/**
 * Compiles a pack's YAML, lists and models for `createSegmenter`. A mistake is a `TshegError` with the file
 * and line. A model is checked against its templates when it is first used, so a stale pack can be retrained.
 *
 * @example
 * const pack = compilePack({ read: (path) => files.get(path) });
 */
export function compilePack(source: PackSource): Pack {
  const files = new PackFiles(source);
  const at = { file: files.nameOf('pack.yaml') };
  const text = files.text('pack.yaml');
  if (text === undefined)
    throw new TshegError('pack', 'A pack needs this file. "tsheg init" makes a pack.', at);
  const file = readYaml(text, at.file, packSchema);
  const pack = file.data;
  if (pack.format > PACK_FORMAT)
    file.fail(['format'], `This tsheg reads packs up to format ${PACK_FORMAT}. Upgrade tsheg.`);
  const shared = new Patterns(files).define(file).check();

  function open<T extends LevelData>(
    path: string,
    schema: v.GenericSchema<unknown, T>,
  ): LevelSource<T> | undefined {
    const yaml = files.text(path);
    if (yaml === undefined) return undefined;
    const level = readYaml(yaml, files.nameOf(path), schema);
    return { file: level, files, pack, patterns: new Patterns(files, shared).define(level).check() };
  }

  const sentences = open('sentences.yaml', sentencesSchema);
  const words = open('words.yaml', wordsSchema);
  if (!sentences && !words)
    throw new TshegError('pack', 'Add a sentences.yaml or a words.yaml beside this file.', at);
  return {
    format: PACK_FORMAT,
    code: pack.code,
    name: pack.name,
    standards: pack.standards,
    folding: compileFolding(file, files),
    diacritics: pack.diacritics && {
      marks: shared.compile(pack.diacritics.marks, file, ['diacritics', 'marks']),
      letters: Object.entries(pack.diacritics.letters),
    },
    unscored: shared.compile(pack.unscored, file, ['unscored']),
    sentences: sentences && compileSentences(sentences),
    words: words && compileWords(words),
    search: compileSearch(file, files, shared),
  };
}

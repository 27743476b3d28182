import { decodeText, toBase64, toBytes } from '../model/bytes.js';
import { encodeModel } from '../model/model.js';
import { readModel } from '../model/open.js';
import { createSegmenter } from '../segmenter/segmenter.js';
import { LEVELS } from '../types/options.js';
import type { Level, LevelSpec, Pack } from '../types/pack.js';
import { wordIndexOf } from '../words/dictionary/dictionary.js';
import { encodeWordIndex } from '../words/dictionary/word-index.js';

/** Opens every model for every standard, so that a missing, damaged or stale one throws now. */
export function checkModels(pack: Pack): void {
  for (const standard of pack.standards) {
    for (const level of LEVELS) if (pack[level]) createSegmenter(pack, { standard }).spans('', level);
  }
}

/** A built pack names its files from its own root, not from where it was built, and has no training recipe. */
function portable<T extends LevelSpec>(spec: T, level: Level): T {
  const useAt = { ...spec.useAt, file: `${level}.yaml` };
  const model = spec.model && toBase64(toBytes(spec.model));
  // Sentences can still be trained in a built pack. Words cannot, and their lists of names are long.
  const augment = level === 'sentences' ? spec.training.augment : [];
  return {
    ...spec,
    useAt,
    model,
    modelFile: `models/${level}.model`,
    training: { ...spec.training, augment, corpora: [], development: [] },
  };
}

/** Keeps a module one byte to a character, which engines load faster and hold in half the memory. */
const ascii = (code: string): string =>
  code.replace(/[^\0-\x7f]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

// Spelt out, so that a pack's types need no other package. It is assignable to core's `Pack`.
const TYPES = `declare const pack: {
  readonly format: number;
  readonly code: string;
  readonly name: string;
  readonly standards: readonly string[];
  readonly folding: { readonly case: boolean; readonly width: boolean; readonly map: string };
  readonly unscored: string;
};
export default pack;
`;

/** The index has the word model's vocabulary in the form that segmenting needs. Only training needs its counts. */
export const VOCABULARY_FILE = 'vocabulary.txt';

/** The files of a built pack, by file name: `index.js`, and `sentences.js` without words and search. */
export function packModules(pack: Pack): Map<string, string> {
  checkModels(pack);
  const { sentences, words, search, ...shared } = pack;
  const small = { ...shared, sentences: sentences && portable(sentences, 'sentences') };
  const model = words?.model === undefined ? undefined : readModel(words, 'words');
  const built = words && {
    ...portable(
      { ...words, model: model && encodeModel({ ...model, vocabulary: new Uint8Array() }) },
      'words',
    ),
    dictionaries: words.dictionaries.map(({ name, weight }) => ({ name, weight })),
    index: toBase64(encodeWordIndex(wordIndexOf(pack, words))),
  };
  return new Map([
    ['sentences.js', ascii(`export default ${JSON.stringify(small)};\n`)],
    [
      'index.js',
      ascii(
        `import pack from './sentences.js';\nexport default { ...pack, ...${JSON.stringify({ words: built, search })} };\n`,
      ),
    ],
    [VOCABULARY_FILE, model ? decodeText(model.vocabulary) : ''],
    ['sentences.d.ts', TYPES],
    ['index.d.ts', TYPES],
  ]);
}

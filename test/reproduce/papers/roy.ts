import { createSegmenter, type Pack } from 'tsheg';
import { type Document, train, withModel } from 'tsheg/train';
import { percent } from '../../../packages/cli/src/report/cells.js';
import type { Recipe } from '../recipe.js';
import { type CorpusFile, openRecipe, readCorpusText, readDocuments } from '../sources.js';

const FOLDS = [1, 2, 3, 4, 5];
const ALL_LISTS = 'training words, locations, names, dictionary';
const WITHOUT_LISTS = [/^ {2}locations:.*\n.*\n.*/m, '  {}'] as const;
const WITHOUT_DICTIONARY = [/^ {2}lexicon:.*/m, ''] as const;
/** Drops the tokens tagged O, which are nearly all punctuation. */
const WORDS_ONLY: CorpusFile['replace'] = [['^.*\\tO\\r?\\n', '']];

const inRepository = (path: string): CorpusFile => ({
  path: `research/Roy_VnTokenizer/${path}`,
  source: 'github.com/roy-a/Roy_VnTokenizer',
});

const open = (root: string, id: string, ...edits: (readonly [RegExp, string])[]): Pack =>
  openRecipe('vi', id, {
    edits,
    supply: (path) => (path.startsWith('data/') ? readCorpusText(root, inRepository(path)) : undefined),
  });

/** The length of the longest common subsequence: the words that Roy counts as right. */
export function commonWords(gold: readonly string[], found: readonly string[]): number {
  let row = new Array<number>(found.length + 1).fill(0);
  for (const word of gold) {
    const next = [0];
    for (let i = 0; i < found.length; i++)
      next.push(word === found[i] ? row[i] + 1 : Math.max(row[i + 1], next[i]));
    row = next;
  }
  return row[found.length];
}

function fRatio(pack: Pack, documents: readonly Document[]): number {
  const segmenter = createSegmenter(pack, { mode: 'rules' });
  let [right, total] = [0, 0];
  for (const { text, words = [] } of documents) {
    const found = segmenter.words(text);
    right += commonWords(words, found);
    total += words.length + found.length;
  }
  return (200 * right) / total;
}

/** By pack, the mean F-ratio over the folds: of all tokens, of words only, and of words only with two folds crossed. */
function crossValidate(root: string, packs: readonly Pack[]): number[][] {
  const read = (name: string, replace?: CorpusFile['replace']): Document[] =>
    readDocuments(root, packs[0], 'words', { ...inRepository(`data/${name}.iob2`), replace });
  const means = packs.map(() => [0, 0, 0]);
  for (const fold of FOLDS) {
    // The model is only a word count, so one serves every pack.
    const model = train(packs[0], read(`train${fold}`), { level: 'words' });
    // His statistics list test2 as the first run and test1 as the second.
    const crossed = fold <= 2 ? 3 - fold : fold;
    const tests = [read(`test${fold}`), read(`test${fold}`, WORDS_ONLY), read(`test${crossed}`, WORDS_ONLY)];
    packs.forEach((pack, p) => {
      const trained = withModel(pack, 'words', model);
      for (const [t, test] of tests.entries()) means[p][t] += fRatio(trained, test) / FOLDS.length;
    });
  }
  return means;
}

const recipe = (id: string, published: number): Recipe => ({
  id,
  published,
  data: 'his 5 folds, every token scored',
  f1: (root) => crossValidate(root, [open(root, id)])[0][0],
});

export const royMm = recipe('roy-mm', 92.2);

export const royMmPlus: Recipe = {
  ...recipe('roy-mm-plus', 92.7),
  findings(root) {
    const systems: [string, Pack, number][] = [
      ['MM: training words', open(root, 'roy-mm', WITHOUT_LISTS), 91.9],
      ['MM: training words, locations, names', open(root, 'roy-mm', WITHOUT_DICTIONARY), 92.1],
      [`MM: ${ALL_LISTS}`, open(root, 'roy-mm'), 92.2],
      [`MM+: ${ALL_LISTS}`, open(root, 'roy-mm-plus'), 92.7],
    ];
    const means = crossValidate(
      root,
      systems.map(([, pack]) => pack),
    );
    const rows = [
      ['Lexicon', 'Every token', 'No punctuation', 'Folds 1 and 2 crossed', 'Published'],
      ...systems.map(([name, , published], i) => [name, ...[...means[i], published].map(percent)]),
    ];
    return [{ title: 'Roy: the lexicon combinations', rows }];
  },
};

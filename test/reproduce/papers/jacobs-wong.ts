import type { Pack } from 'tsheg';
import { compareVariants, type Document, evaluate, train, type Variant, withModel } from 'tsheg/train';
import { variantRows } from '../../../packages/cli/src/report/cells.js';
import type { Finding, Recipe } from '../recipe.js';
import {
  type Changes,
  type CorpusFile,
  openRecipe,
  readCorpusText,
  readDocuments,
  readTraining,
} from '../sources.js';

type Edit = NonNullable<Changes['edits']>[number];

const BAKEOFF = { source: 'github.com/yuikns/icwb2-data', format: 'spaced' } as const;
const TEST: CorpusFile = { ...BAKEOFF, path: 'research/icwb2-data/gold/pku_test_gold.utf8' };
const TRAINING_WORDS: CorpusFile = { ...BAKEOFF, path: 'research/icwb2-data/gold/pku_training_words.utf8' };

/** The switches need seven trainings, so they get one line of the corpus in this many. */
const SLICE = 10;

const use = (sets: string): Edit => [/^use: .*/m, `use: [low, sources, ${sets}]`];
const BORROW: Edit = [/# (?=- \{ path: open)/, ''];
const REJOIN: Edit = [/^rejoin: 0/m, 'rejoin: 6'];
const GREEDY: Edit = [/^decoder: viterbi/m, 'decoder: greedy'];
const UNFOLDED: Edit = [/files: \[.*\]/, 'files: []'];

const trained = (pack: Pack, documents: readonly Document[]): Pack =>
  withModel(pack, 'words', train(pack, documents, { level: 'words' }));

function switches(root: string): Finding[] {
  const open = (...edits: Edit[]): Pack => openRecipe('zh', 'jacobs-wong-open', { edits });
  const test = readDocuments(root, open(), 'words', TEST);
  const knownWords = readCorpusText(root, TRAINING_WORDS).split(/\s+/);
  const corpora = readTraining(root, open(BORROW), 'words');
  const slice = corpora.filter(({ borrow }, i) => !borrow && i % SLICE === 0);
  const extended = [...slice, ...corpora.filter(({ borrow }) => borrow)];
  const model = train(open(), slice, { level: 'words' });
  const variants: Variant[] = [
    { name: 'the open recipe', pack: withModel(open(), 'words', model) },
    { name: 'greedy decoding', pack: withModel(open(GREEDY), 'words', model) },
    { name: '+ the joining pass', pack: withModel(open(REJOIN), 'words', model) },
    { name: '+ surname and reduplication', pack: trained(open(use('independent')), slice) },
    { name: '+ outcome-dependent, beam 30', pack: trained(open(use('dependent')), slice) },
    { name: '+ both kinds of feature', pack: trained(open(use('independent, dependent')), slice) },
    { name: '+ examples at p < 0.8', pack: trained(open(BORROW), extended) },
    { name: 'no Simplified folding', pack: trained(open(UNFOLDED), slice) },
  ];
  const results = compareVariants(variants, test, { knownWords, asOneText: true });
  const [low = 0, high = 0] = results[5].gain?.interval ?? [];
  const effect =
    high < 0 ? 'hurt, as they found' : low > 0 ? 'help, unlike in the paper' : 'make no clear difference';
  return [
    {
      title: `Jacobs and Wong: the switches, trained on every ${SLICE}th line`,
      rows: variantRows('System', results),
      conclusions: [`Together, the extra features ${effect}.`],
    },
  ];
}

const recipe = (id: string): Recipe => ({
  id,
  published: null,
  data: "People's Daily, PKU test; their corpora are not available",
  f1(root) {
    const pack = openRecipe('zh', id);
    const test = readDocuments(root, pack, 'words', TEST);
    return evaluate(trained(pack, readTraining(root, pack, 'words')), test).span.f1;
  },
});

export const jacobsWong = [
  recipe('jacobs-wong-closed'),
  { ...recipe('jacobs-wong-open'), findings: switches },
];

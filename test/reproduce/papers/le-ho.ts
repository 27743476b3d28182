import { type Document, evaluate, learningCurve } from 'tsheg/train';
import { percent, rateCells } from '../../../packages/cli/src/report/cells.js';
import type { Recipe } from '../recipe.js';
import { openRecipe, readTraining } from '../sources.js';

const FOLDS = { folds: 10 };
/** Their table II, but for its last row, which is all of the training data. */
const CURVE = new Map([
  [1000, 91.68],
  [2000, 92.29],
  [3000, 93.69],
  [4000, 93.65],
]);
const PUBLISHED = 93.7;

export const leHoCorpus = (root: string): Document[] =>
  readTraining(root, openRecipe('vi', 'le-ho'), 'sentences');

const runOn = (document: Document): Document => ({ ...document, text: document.text.replaceAll('\n', '') });

/** Joins the reader's paragraphs, whose ends are boundaries that no system can miss. */
function inLongTexts(documents: readonly Document[]): Document[] {
  const edge = (fold: number): number => Math.floor((fold * documents.length) / FOLDS.folds);
  return Array.from({ length: FOLDS.folds }, (_, fold) => {
    const own = documents.slice(edge(fold), edge(fold + 1));
    return {
      text: own.map(({ text }) => text).join(' '),
      sentences: own.flatMap(({ sentences = [] }) => sentences),
    };
  });
}

export const leHo: Recipe = {
  id: 'le-ho',
  published: PUBLISHED,
  data: 'their corpus, 10 folds',
  f1: (root) => evaluate(openRecipe('vi', 'le-ho'), leHoCorpus(root), FOLDS).span.f1,
  findings(root) {
    const [pack, documents] = [openRecipe('vi', 'le-ho'), leHoCorpus(root)];
    const curve = learningCurve(pack, documents, { ...FOLDS, sizes: [...CURVE.keys()] });
    const published = [...CURVE.values()].slice(0, curve.length - 1).concat(PUBLISHED);
    // The pack has no rules, so the mode "rules" cuts at every candidate.
    const everywhere = evaluate(pack, documents, { mode: 'rules' }).span;
    const rows = [
      ['Training sentences', 'P', 'R', 'F1', 'Published'],
      ['none: a cut at every mark', ...rateCells(everywhere), 'about 60'],
      ...curve.map(({ size, span }, i) => [String(size), ...rateCells(span), percent(published[i])]),
    ];
    const layouts: [string, Document[]][] = [
      ['one text to a fold', inLongTexts(documents)],
      ['no line break after a line without a mark', documents.map(runOn)],
    ];
    const scores = layouts.map(([name, texts]) => [name, ...rateCells(evaluate(pack, texts, FOLDS).span)]);
    return [
      { title: 'Lê and Hồ: the baseline and the learning curve', rows },
      {
        title: 'Lê and Hồ: other ways to make text of their lines',
        rows: [['Layout', 'P', 'R', 'F1'], ...scores],
      },
    ];
  },
};

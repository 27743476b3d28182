import type { Mode } from 'tsheg';
import { compare, evaluate, rankSets } from 'tsheg/train';
import {
  gainCell,
  percent,
  rateCells,
  variantRows,
  verdictOf,
} from '../../../packages/cli/src/report/cells.js';
import type { Finding, Recipe } from '../recipe.js';
import { openRecipe, readTraining } from '../sources.js';

const FOLDS = { folds: 5 };
/** Their table 5, on a corpus that is not available. */
const THEIRS: Record<Mode, number> = { rules: 12.23, maxent: 89.35, hybrid: 97.78 };

const verdict = (claim: string, holds: boolean): string => `${claim}: ${holds ? 'holds' : 'does not hold'}.`;

function findings(root: string): Finding[] {
  const pack = openRecipe('bo', 'li');
  const documents = readTraining(root, pack, 'sentences');
  const sets = rankSets(pack, documents, [...'ABCDEF'], { ...FOLDS, mode: 'maxent' });
  const modes = compare(pack, documents, FOLDS);
  return [
    {
      title: 'Li et al.: the template sets, maxent alone',
      rows: variantRows('Set', sets),
      conclusions: [verdict('E is best', sets[0].name === 'E'), verdict('A is worst', sets[5].name === 'A')],
    },
    {
      title: 'Li et al.: the three methods, with set E',
      rows: [
        ['Mode', 'P', 'R', 'F1', 'Theirs, on another corpus'],
        ...(Object.keys(THEIRS) as Mode[]).map((mode) => [
          mode,
          ...rateCells(modes[mode].span),
          percent(THEIRS[mode]),
        ]),
      ],
      conclusions: [
        verdict('Maxent beats rules', modes.maxent.span.f1 > modes.rules.span.f1),
        `Hybrid against maxent: ${gainCell(modes.gains.maxent)}, ${verdictOf(modes.gains.maxent)}.`,
      ],
    },
  ];
}

export const li = (Object.keys(THEIRS) as Mode[]).map(
  (mode): Recipe => ({
    id: `li-${mode}`,
    published: null,
    data: 'shad-labels, 5 folds; their corpus is not available',
    f1(root) {
      const pack = openRecipe('bo', 'li');
      return evaluate(pack, readTraining(root, pack, 'sentences'), { ...FOLDS, mode }).span.f1;
    },
    findings: mode === 'hybrid' ? findings : undefined,
  }),
);

import type { Decision } from '@tsheg/core';
import { MODES } from '@tsheg/core/internal';
import type { Disagreement } from '@tsheg/train';
import { visible } from '../terminal/visible.js';
import { signed } from './cells.js';
import type { ErrorInContext } from './report.js';

const SHOWN_FEATURES = 3;

const verb = (boundary: boolean): string => (boundary ? 'cut' : 'no cut');

function said({ boundary, by, rule, probability = 0 }: Decision): string {
  return `${verb(boundary)} (${by === 'model' ? `p = ${probability.toFixed(2)}` : `${by} ${rule}`})`;
}

export function describeError(error: Disagreement): ErrorInContext {
  return {
    before: visible(error.before),
    mark: visible(error.mark),
    after: visible(error.after),
    gold: verb(error.gold),
    modes: MODES.map((mode) => ({
      mode,
      said: said(error[mode]),
      isRight: error[mode].boundary === error.gold,
    })),
    features: (error.maxent.features ?? [])
      .slice(0, SHOWN_FEATURES)
      .map(
        ({ template, values, weight }) =>
          `${template}${values.length ? `=${visible(values.join(','))}` : ''} ${signed(weight)}`,
      ),
  };
}

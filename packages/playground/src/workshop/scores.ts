import type { Rates } from '@tsheg/train';
import { byId, element } from '../dom.js';
import { counted, signed } from '../numbers.js';
import { type Result, SIDES } from '../protocol.js';

export interface Run extends Result {
  readonly label: string;
  readonly note?: string;
}

function cell(rates: Rates | undefined, shipped: Rates | undefined): HTMLElement {
  if (!rates) return element('td', {}, element('small', {}, 'needs retraining'));
  const { f1, precision, recall } = rates;
  const change = shipped ? Number(f1.toFixed(2)) - Number(shipped.f1.toFixed(2)) : 0;
  return element(
    'td',
    {},
    element('b', {}, f1.toFixed(2)),
    change ? element('span', { className: change > 0 ? 'better' : 'worse' }, ` ${signed(change)}`) : '',
    element('small', {}, `P\xa0${precision.toFixed(1)} R\xa0${recall.toFixed(1)}`),
  );
}

/** The first run is the shipped pack's, and the others are measured against it. */
export function drawScores(runs: readonly Run[], isOwnText: boolean): void {
  byId('results').hidden = runs.length === 0;
  if (runs.length === 0) return;
  const table = byId<HTMLTableElement>('scores');
  const kind = isOwnText ? 'model-labelled development' : 'held-out';
  table.createCaption().textContent = `Span F1 on ${counted(runs[0].split.heldOut, `${kind} document`)}`;
  const rows = runs.map((run) =>
    element(
      'tr',
      {},
      element('th', { scope: 'row' }, run.label, element('small', {}, run.note ?? '')),
      ...SIDES.map((side) => cell(run[side], runs[0][side])),
    ),
  );
  table.tBodies[0].replaceChildren(...rows);
}

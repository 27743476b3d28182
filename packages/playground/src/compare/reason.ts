import type { Decision, Evidence, Level } from '@tsheg/core';
import { element, link } from '../dom.js';
import { signed } from '../numbers.js';
import type { Glossary } from '../protocol.js';
import { inWords, templateOf } from './evidence.js';
import { markClass, verdict } from './pane.js';

export interface ReasonContext {
  readonly title: string;
  readonly lang: string;
  readonly level: Level;
  readonly glossary: Glossary;
  readonly threshold?: number;
  /** Gives a way to show where the YAML defines this rule or template, if it does. */
  locate(kind: 'rule' | 'template', name: string): (() => void) | undefined;
}

function named(kind: 'rule' | 'template', name: string, { locate }: ReasonContext): HTMLElement {
  const show = locate(kind, name);
  return element('code', {}, show ? link(name, show) : name);
}

/** Rounding must not make a likely thing look certain. */
function percent(probability: number): string {
  if (probability > 0.999) return 'over 99.9%';
  return probability < 0.001 ? 'under 0.1%' : `${(100 * probability).toFixed(1)}%`;
}

function featureTable(features: readonly Evidence[], context: ReasonContext): HTMLElement {
  const heaviest = Math.max(...features.map(({ weight }) => Math.abs(weight)));
  const rows = features.map((feature) => {
    const { weight } = feature;
    const bar = element('span', { className: weight < 0 ? 'weight against' : 'weight' });
    bar.style.setProperty('--share', String(Math.abs(weight) / heaviest));
    const words = inWords(feature, context.level, context.glossary).map((part) =>
      typeof part === 'string'
        ? part
        : element('bdi', { className: 'value', lang: context.lang }, part.value),
    );
    return element(
      'tr',
      {},
      element('td', {}, ...words, ' ', named('template', templateOf(feature)[0], context)),
      element('td', {}, signed(weight)),
      element('td', {}, bar),
    );
  });
  const caption = element(
    'caption',
    {},
    'The heaviest evidence, in log-odds: + is for a boundary, − against',
  );
  return element('table', { className: 'features' }, caption, element('tbody', {}, ...rows));
}

/** Says how one side settled a candidate, under the text around it. */
export function drawReason(
  decision: Decision,
  around: [string, string],
  context: ReasonContext,
): HTMLElement {
  const { by, rule = '', probability, features = [] } = decision;
  const chance = probability === undefined ? '' : `, which gives a boundary ${percent(probability)}`;
  const needed = context.threshold === undefined ? '' : `; it needs ${percent(context.threshold)}`;
  const fallback = context.level === 'words' ? 'the dictionary matcher' : 'the default';
  const cause = {
    rule: () => ['by the rule ', named('rule', rule, context), '.'],
    default: () => [`by ${fallback} `, named('rule', rule, context), ', as no rule was sure.'],
    model: () => [`by the model${chance}${needed}.`],
  }[by]();
  const mark = element('span', { className: markClass(decision) });
  return element(
    'div',
    { className: 'reason' },
    element('h3', {}, context.title),
    element('p', { className: 'script around', lang: context.lang }, around[0], mark, around[1]),
    element('p', {}, element('strong', { className: by }, verdict(decision)), ' ', ...cause),
    features.length > 0 ? featureTable(features, context) : '',
  );
}

import type { Decision, Evidence } from '@tsheg/core';
import { type Explainer, outsideCluster } from '@tsheg/core/internal';
import { visible } from '../../terminal/visible.js';
import type { Format } from './format.js';

/** Code units shown on each side of a candidate. */
const CONTEXT = 20;

/** Control characters are spelt out, so that the text cannot steer the terminal or reorder the line. */
const shown = (text: string): string =>
  visible(
    text
      .replace(/\s+/g, ' ')
      .replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`),
  );

function context(text: string, { end, boundary }: Decision): string {
  const whole = (index: number): number =>
    outsideCluster(text, index + Number((text.codePointAt(index - 1) ?? 0) > 0xffff));
  const from = end > CONTEXT ? Math.min(whole(end - CONTEXT), end) : 0;
  const to = whole(Math.min(end + CONTEXT, text.length));
  const [before, after] = [text.slice(from, end), text.slice(end, to)].map(shown);
  return `${from > 0 ? '…' : ''}${before}${boundary ? '[|]' : '[ ]'}${after}${to < text.length ? '…' : ''}`;
}

function reason({ boundary, by, rule, probability }: Decision): string {
  const detail = by === 'model' ? `, p = ${probability?.toFixed(3)}` : ` ${rule}`;
  return `${boundary ? 'boundary' : 'no boundary'}: ${by}${detail}`;
}

function feature({ template, values, weight }: Evidence): string {
  const signed = `${weight > 0 ? '+' : ''}${weight.toFixed(2)}`;
  return `${signed.padStart(7)}  ${[template, ...values.map((value) => visible(JSON.stringify(value)))].join(' ')}`;
}

/** For each candidate: its record's line and its offset there, its context, what settled it, and the evidence. */
export const explanation =
  (explain: Explainer): Format =>
  (text, writer, { line, fence }) => {
    for (const decision of explain(text, fence)) {
      const details = [reason(decision), ...(decision.features ?? []).map(feature)];
      writer.write(`${line}:${decision.end}  ${context(text, decision)}\n    ${details.join('\n    ')}\n`);
    }
  };

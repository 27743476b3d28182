// These write the fields that a JSON record gains; the record around them is the processor's.

import type { Cutter } from '@tsheg/core/cutter';
import type { Decision } from '@tsheg/core/results';
import { kindOf } from '@tsheg/core/words/kinds';
import type { Job } from '../job.js';
import { createRuler } from '../offsets.js';
import { Sink } from '../sink.js';
import type { Format } from './format.js';

const SPANS = 'spans';

/** Anything that JSON might escape: a quote, a backslash, a control character or a surrogate. */
const MAY_NEED_ESCAPE = /[^ !#-[\]-\ud7ff\ue000-\uffff]/;

export const addedFields = ({ result, offsets }: Pick<Job, 'result' | 'offsets'>): string[] =>
  offsets && result !== 'decisions' ? [result, SPANS] : [result];

export function segmentFields(cut: Cutter, { result, offsets }: Job): Format {
  const spans = new Sink();
  return (text, sink) => {
    const isPlain = !MAY_NEED_ESCAPE.test(text);
    const ruler = offsets && createRuler(text, offsets);
    let isFirst = true;
    sink.write(`"${result}":[`);
    cut(text, (start, end, kind) => {
      sink.write(isFirst ? '"' : '","');
      if (isPlain) sink.write(text, start, end);
      else sink.write(JSON.stringify(text.slice(start, end)).slice(1, -1));
      if (ruler) {
        const named = result === 'words' ? `,"kind":"${kind ?? kindOf(text.slice(start, end))}"` : '';
        spans.write(`${isFirst ? '' : ','}{"start":${ruler(start)},"end":${ruler(end)}${named}}`);
      }
      isFirst = false;
    });
    sink.write(isFirst ? ']' : '"]');
    if (!ruler) return;
    sink.write(`,"${SPANS}":[`);
    sink.append(spans);
    sink.write(']');
  };
}

export const decisionField =
  (explain: (text: string) => Decision[], { result, offsets }: Job): Format =>
  (text, sink) => {
    const ruler = createRuler(text, offsets);
    sink.write(`"${result}":[`);
    explain(text).forEach((decision, i) => {
      if (i > 0) sink.write(',');
      sink.write(JSON.stringify({ ...decision, start: ruler(decision.start), end: ruler(decision.end) }));
    });
    sink.write(']');
  };

// These write the fields that a JSON record gains; the record around them is the batch segmenter's.

import type { Explainer, SpanFinder } from '@tsheg/core/internal';
import { kindOf } from '@tsheg/core/internal';
import type { Request } from '../input/request.js';
import type { Format } from './format.js';
import { createRuler } from './offsets.js';
import { Utf8Writer } from './utf8-writer.js';

const SPANS = 'spans';

/** Anything that JSON might escape: a quote, a backslash, a control character or a surrogate. */
const MAY_NEED_ESCAPE = /[^ !#-[\]-\ud7ff\ue000-\uffff]/;

export const addedFields = ({ result, offsets }: Pick<Request, 'result' | 'offsets'>): string[] =>
  offsets && result !== 'decisions' ? [result, SPANS] : [result];

export function segmentFields(cut: SpanFinder, { result, offsets }: Request): Format {
  const spans = new Utf8Writer();
  return (text, writer, { fence }) => {
    const isPlain = !MAY_NEED_ESCAPE.test(text);
    const ruler = offsets && createRuler(text, offsets);
    let isFirst = true;
    writer.write(`"${result}":[`);
    cut(
      text,
      (start, end, kind) => {
        writer.write(isFirst ? '"' : '","');
        if (isPlain) writer.write(text, start, end);
        else writer.write(JSON.stringify(text.slice(start, end)).slice(1, -1));
        if (ruler) {
          const named = result === 'words' ? `,"kind":"${kind ?? kindOf(text.slice(start, end))}"` : '';
          spans.write(`${isFirst ? '' : ','}{"start":${ruler(start)},"end":${ruler(end)}${named}}`);
        }
        isFirst = false;
      },
      fence,
    );
    writer.write(isFirst ? ']' : '"]');
    if (!ruler) return;
    writer.write(`,"${SPANS}":[`);
    writer.append(spans);
    writer.write(']');
  };
}

export const decisionField =
  (explain: Explainer, { result, offsets }: Request): Format =>
  (text, writer, { fence }) => {
    const ruler = createRuler(text, offsets);
    writer.write(`"${result}":[`);
    explain(text, fence).forEach((decision, i) => {
      if (i > 0) writer.write(',');
      writer.write(JSON.stringify({ ...decision, start: ruler(decision.start), end: ruler(decision.end) }));
    });
    writer.write(']');
  };

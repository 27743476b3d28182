import type { Pack } from '@tsheg/core';
import { createChunker } from '@tsheg/core/chunks';
import { createExplainer, createSpanFinder, levelOf, type SpanFinder, whole } from '@tsheg/core/internal';
import type { Request } from '../input/request.js';
import { conllu } from './conllu.js';
import { explanation } from './explanation.js';
import type { Format } from './format.js';
import { decisionField, segmentFields } from './json.js';
import { segmentLines, wordLines } from './text.js';

function finderFor(pack: Pack, { level, options, chunking }: Request): SpanFinder {
  if (!chunking) return createSpanFinder(pack, level, options);
  const chunker = createChunker(pack, { ...options, ...chunking });
  return (text, emit) => {
    for (const { start, end } of chunker.chunks(text)) emit(start, end);
  };
}

/** Opens the models too, so that a stale one is an error before any input is read. */
export function chooseFormat(pack: Pack, request: Request): Format {
  if (request.format === 'conllu') return conllu(pack, request.options);
  if (request.result === 'decisions') {
    const explain = createExplainer(pack, request.level, request.options);
    explain('');
    return request.format === 'jsonl' ? decisionField(explain, request) : explanation(explain);
  }
  const cut = finderFor(pack, request);
  if (request.format === 'jsonl') return segmentFields(cut, request);
  if (request.result === 'words') return wordLines(cut, request, levelOf(pack, 'words').units.spacesInWords);
  const unspaced = request.options.lineBreaks === 'auto' ? pack.sentences?.lineBreaks?.unspaced : undefined;
  return segmentLines(cut, unspaced === undefined ? undefined : whole(unspaced));
}

import { createChunker } from '@tsheg/core/chunks';
import { type Cutter, createCutter } from '@tsheg/core/cutter';
import type { Pack } from '@tsheg/core/pack';
import type { Decision } from '@tsheg/core/results';
import { createSegmenter } from '@tsheg/core/segmenter';
import type { Job } from '../job.js';
import { conllu } from './conllu.js';
import { explanation } from './explanation.js';
import type { Format } from './format.js';
import { decisionField, segmentFields } from './json.js';
import { segmentLines, wordLines } from './text.js';

function cutterFor(pack: Pack, { level, options, chunking }: Job): Cutter {
  if (!chunking) return createCutter(pack, level, options);
  const chunker = createChunker(pack, { ...options, ...chunking });
  return (text, emit) => {
    for (const { start, end } of chunker.chunks(text)) emit(start, end);
  };
}

/** Opens the models too, so that a stale one is an error before any input is read. */
export function chooseFormat(pack: Pack, job: Job): Format {
  if (job.format === 'conllu') return conllu(pack, job.options);
  if (job.result === 'decisions') {
    const segmenter = createSegmenter(pack, job.options);
    const explain = (text: string): Decision[] => segmenter.explain(text, job.level);
    explain('');
    return job.format === 'jsonl' ? decisionField(explain, job) : explanation(explain);
  }
  const cut = cutterFor(pack, job);
  if (job.format === 'jsonl') return segmentFields(cut, job);
  return job.result === 'words' ? wordLines(cut, job) : segmentLines(cut);
}

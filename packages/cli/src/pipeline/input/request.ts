import type { Level, SegmenterOptions } from '@tsheg/core';
import type { RecordUnit } from './batches.js';

export const OFFSET_UNITS = ['utf16', 'codepoint', 'byte'] as const;

export type OffsetUnit = (typeof OFFSET_UNITS)[number];

/** All that a thread needs to turn batches into output. It is plain data, so that it can be sent to one. */
export interface Request {
  /** What is wanted, which is also the name of the field that JSON lines output adds. */
  readonly result: Level | 'decisions' | 'chunks';
  readonly level: Level;
  readonly lang: string;
  readonly options: SegmenterOptions;
  readonly input: 'text' | 'jsonl';
  readonly format: 'text' | 'jsonl' | 'conllu';
  readonly field: string;
  readonly onError: 'stop' | 'skip';
  readonly offsets?: OffsetUnit;
  readonly separator: string;
  readonly joiner: string;
  readonly chunking?: { readonly size: number; readonly overlap?: number };
}

export function recordUnitOf({ input, result, level, format, options }: Request): RecordUnit {
  if (input === 'jsonl') return 'line';
  if (result === 'chunks') return 'file';
  if (options.lineBreaks === 'auto') return 'page';
  return options.lineBreaks === 'soft' && (level === 'sentences' || format === 'conllu')
    ? 'paragraph'
    : 'line';
}

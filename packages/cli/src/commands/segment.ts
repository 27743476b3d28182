import type { SegmenterOptions } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import type { Request } from '../pipeline/input/request.js';
import { addedFields } from '../pipeline/output/json.js';
import { type Plumbing, runPipeline } from '../pipeline/pipeline.js';

type RequestFlags = Pick<
  Request,
  'level' | 'input' | 'format' | 'field' | 'onError' | 'offsets' | 'separator' | 'joiner'
>;

export interface SegmentFlags
  extends Plumbing,
    Partial<RequestFlags>,
    Pick<SegmenterOptions, 'mode' | 'standard' | 'lineBreaks' | 'splitAffixes'> {
  readonly lang: string;
  readonly userWords?: string[];
  readonly abbreviations?: string[];
  readonly size?: number;
  readonly overlap?: number;
}

const isJsonLines = (file: string): boolean => /\.(?:jsonl|ndjson)(?:\.gz)?$/i.test(file);

/** A tab or a line break is hard to type in a shell. */
const withEscapes = (text: string): string => text.replaceAll('\\t', '\t').replaceAll('\\n', '\n');

/** A flag that would do nothing is a mistake. */
function checkFlags(flags: SegmentFlags, request: Request): void {
  const conflicts: [unknown, string][] = [
    [flags.field !== undefined && request.input !== 'jsonl', '--field needs --input jsonl'],
    [flags.onError === 'skip' && request.input !== 'jsonl', '--on-error skip needs --input jsonl'],
    [flags.offsets && request.format !== 'jsonl', '--offsets needs --format jsonl'],
    [
      (flags.separator ?? flags.joiner) !== undefined && request.format !== 'text',
      '--separator and --joiner need --format text',
    ],
    [
      request.format === 'jsonl' && addedFields(request).includes(request.field),
      `--field cannot be "${request.field}", which the output replaces`,
    ],
  ];
  const conflict = conflicts.find(([holds]) => holds);
  if (conflict) throw new TshegError('option', `${conflict[1]}.`);
}

async function segmenterOptions(flags: SegmentFlags): Promise<SegmenterOptions> {
  const { mode, standard, lineBreaks, splitAffixes, encoding, userWords = [], abbreviations = [] } = flags;
  const options = { mode, standard, lineBreaks, splitAffixes };
  if (userWords.length + abbreviations.length === 0) return options;
  const { readList, userWordsOf } = await import('../files/lists.js');
  const entriesOf = (files: string[]): string[] => files.flatMap((file) => readList(file, encoding));
  return {
    ...options,
    userWords: userWordsOf(entriesOf(userWords)),
    abbreviations: entriesOf(abbreviations),
  };
}

export async function segment(
  result: Request['result'],
  files: string[],
  flags: SegmentFlags,
): Promise<void> {
  if (flags.encoding !== undefined) (await import('../files/decode.js')).checkEncoding(flags.encoding);
  const { lang, offsets, size, overlap } = flags;
  const input = flags.input ?? (files.length > 0 && files.every(isJsonLines) ? 'jsonl' : 'text');
  const request: Request = {
    result,
    level: result === 'words' ? 'words' : (flags.level ?? 'sentences'),
    lang,
    options: await segmenterOptions(flags),
    input,
    format: flags.format ?? (offsets ? 'jsonl' : input),
    field: flags.field ?? 'text',
    onError: flags.onError ?? 'stop',
    offsets,
    separator: withEscapes(flags.separator ?? ' '),
    joiner: withEscapes(flags.joiner ?? '_'),
    chunking: size === undefined ? undefined : { size, overlap },
  };
  checkFlags(flags, request);
  await runPipeline(files, request, flags);
}

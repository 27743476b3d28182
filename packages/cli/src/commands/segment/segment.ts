import { TshegError } from '@tsheg/core/errors';
import type { SegmenterOptions } from '@tsheg/core/options';
import { addedFields } from '../../segment/formats/json.js';
import type { Job } from '../../segment/job.js';
import { type Plumbing, runPipeline } from '../../segment/pipeline.js';

type JobFlags = Pick<
  Job,
  'level' | 'input' | 'format' | 'field' | 'onError' | 'offsets' | 'separator' | 'joiner'
>;

export interface SegmentFlags
  extends Plumbing,
    Partial<JobFlags>,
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
function checkFlags(flags: SegmentFlags, job: Job): void {
  const conflicts: [unknown, string][] = [
    [flags.field !== undefined && job.input !== 'jsonl', '--field needs --input jsonl'],
    [flags.onError === 'skip' && job.input !== 'jsonl', '--on-error skip needs --input jsonl'],
    [flags.offsets && job.format !== 'jsonl', '--offsets needs --format jsonl'],
    [
      (flags.separator ?? flags.joiner) !== undefined && job.format !== 'text',
      '--separator and --joiner need --format text',
    ],
    [
      job.format === 'jsonl' && addedFields(job).includes(job.field),
      `--field cannot be "${job.field}", which the output replaces`,
    ],
  ];
  const conflict = conflicts.find(([holds]) => holds);
  if (conflict) throw new TshegError('option', `${conflict[1]}.`);
}

async function segmenterOptions(flags: SegmentFlags): Promise<SegmenterOptions> {
  const { mode, standard, lineBreaks, splitAffixes, encoding, userWords = [], abbreviations = [] } = flags;
  const options = { mode, standard, lineBreaks, splitAffixes };
  if (userWords.length + abbreviations.length === 0) return options;
  const { readList, userWordsIn } = await import('../../files/lists.js');
  const entriesOf = (files: string[]): string[] => files.flatMap((file) => readList(file, encoding));
  return {
    ...options,
    userWords: entriesOf(userWords).flatMap(userWordsIn),
    abbreviations: entriesOf(abbreviations),
  };
}

export async function segment(result: Job['result'], files: string[], flags: SegmentFlags): Promise<void> {
  if (flags.encoding !== undefined) (await import('../../files/encodings.js')).checkEncoding(flags.encoding);
  const { lang, offsets, size, overlap } = flags;
  const input = flags.input ?? (files.length > 0 && files.every(isJsonLines) ? 'jsonl' : 'text');
  const job: Job = {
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
  checkFlags(flags, job);
  await runPipeline(files, job, flags);
}

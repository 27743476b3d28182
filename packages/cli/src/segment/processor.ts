import { TshegError } from '@tsheg/core/errors';
import type { Pack } from '@tsheg/core/pack';
import type { Batch } from '../input/batches.js';
import { loadPack } from '../packs/load.js';
import { chooseFormat } from './formats/choose.js';
import { addedFields } from './formats/json.js';
import { type Job, recordUnitOf } from './job.js';
import { type JsonRecord, readJsonRecord } from './json-record.js';
import { forEachRecord } from './records.js';
import { Sink } from './sink.js';

export interface Outcome {
  readonly output: Uint8Array<ArrayBuffer>;
  /** The lines that gave no output. Unless the job skips them, the output stops at the first. */
  readonly badLines: readonly { readonly line: number; readonly problem: string }[];
}

export type Processor = (batch: Batch) => Outcome;

export function createProcessor(pack: Pack, job: Job): Processor {
  const format = chooseFormat(pack, job);
  const unit = recordUnitOf(job);
  const replaced = addedFields(job);
  const sink = new Sink();

  function readRecord(line: string): JsonRecord {
    const record = readJsonRecord(line, job.field, replaced);
    if (job.format === 'jsonl' || !/\p{Cs}/u.test(record.text)) return record;
    throw new TshegError('input', 'The text has a lone surrogate, which only --format jsonl can write.');
  }

  return ({ bytes, line: firstLine, linesBefore }) => {
    const badLines: { line: number; problem: string }[] = [];

    function write(text: string, line: number, opening?: string): void {
      const isJson = job.format === 'jsonl';
      if (isJson) {
        sink.write(opening ?? `{"text":${JSON.stringify(text)}`);
        sink.write(',');
      }
      format(text, sink, { line, serial: linesBefore + line });
      if (isJson) sink.write('}\n');
    }

    function writeJson(json: string, line: number): void {
      if (!json || (badLines.length > 0 && job.onError === 'stop')) return;
      let record: JsonRecord;
      try {
        record = readRecord(json);
      } catch (error) {
        badLines.push({ line, problem: (error as TshegError).message });
        return;
      }
      write(record.text, line, record.opening);
    }

    forEachRecord(
      Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(),
      unit,
      (record, index) =>
        job.input === 'jsonl'
          ? writeJson(record.trim(), firstLine + index)
          : write(record, firstLine + index),
    );
    return { output: sink.take(), badLines };
  };
}

export async function loadProcessor(job: Job): Promise<Processor> {
  const needsBothLevels = job.format === 'conllu' || job.result === 'chunks';
  return createProcessor(await loadPack(job.lang, needsBothLevels ? undefined : job.level), job);
}

import type { Pack } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import { loadPack } from '../packs/load.js';
import { type Batch, textOf } from './input/batches.js';
import { type JsonRecord, readJsonRecord } from './input/json-record.js';
import { forEachRecord } from './input/records.js';
import { type Request, recordUnitOf } from './input/request.js';
import { chooseFormat } from './output/choose.js';
import { addedFields } from './output/json.js';
import { Utf8Writer } from './output/utf8-writer.js';

export interface Outcome {
  readonly output: Uint8Array<ArrayBuffer>;
  /** The lines that gave no output. Unless the request skips them, the output stops at the first. */
  readonly badLines: readonly { readonly line: number; readonly problem: string }[];
}

export type BatchSegmenter = (batch: Batch) => Outcome;

export function createBatchSegmenter(pack: Pack, request: Request): BatchSegmenter {
  const format = chooseFormat(pack, request);
  const unit = recordUnitOf(request);
  const replaced = addedFields(request);
  const writer = new Utf8Writer();

  function readRecord(line: string): JsonRecord {
    const record = readJsonRecord(line, request.field, replaced);
    if (request.format === 'jsonl' || !/\p{Cs}/u.test(record.text)) return record;
    throw new TshegError('input', 'The text has a lone surrogate, which only --format jsonl can write.');
  }

  return (batch) => {
    const { line: firstLine, linesBefore, fence } = batch;
    const badLines: { line: number; problem: string }[] = [];

    function write(text: string, line: number, opening?: string): void {
      const isJson = request.format === 'jsonl';
      if (isJson) {
        writer.write(opening ?? `{"text":${JSON.stringify(text)}`);
        writer.write(',');
      }
      format(text, writer, { line, serial: linesBefore + line, fence });
      if (isJson) writer.write('}\n');
    }

    function writeJson(json: string, line: number): void {
      if (!json || (badLines.length > 0 && request.onError === 'stop')) return;
      let record: JsonRecord;
      try {
        record = readRecord(json);
      } catch (error) {
        badLines.push({ line, problem: (error as TshegError).message });
        return;
      }
      write(record.text, line, record.opening);
    }

    forEachRecord(textOf(batch), unit, (record, index) =>
      request.input === 'jsonl'
        ? writeJson(record.trim(), firstLine + index)
        : write(record, firstLine + index),
    );
    return { output: writer.take(), badLines };
  };
}

export async function loadBatchSegmenter(request: Request): Promise<BatchSegmenter> {
  const needsBothLevels = request.format === 'conllu' || request.result === 'chunks';
  return createBatchSegmenter(
    await loadPack(request.lang, needsBothLevels ? undefined : request.level),
    request,
  );
}

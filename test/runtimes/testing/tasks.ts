import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Pack, SegmenterOptions } from 'tsheg';
import { readCorpus } from 'tsheg/train';
import { PACKS } from './job.js';

export type Output = 'sentences' | 'words' | 'probabilities';

export interface Task {
  readonly pack: string;
  readonly options: SegmenterOptions;
  readonly output: Output;
  readonly texts: readonly string[];
}

const ROOT = join(import.meta.dirname, '../../..');
const DEVELOPMENT = {
  vi: { folder: 'corpus/words/dev', format: 'spaced', joiner: ' ' },
  bo: { folder: 'corpus/dev', format: 'barred', joiner: ' ' },
  zh: { folder: 'corpus/words/dev', format: 'spaced', joiner: '' },
} as const;

/** Each file as one paragraph, so that the kernel also meets long input. */
function developmentTexts(code: keyof typeof DEVELOPMENT): string[] {
  const { folder, format, joiner } = DEVELOPMENT[code];
  const path = join(ROOT, 'languages', code, folder);
  return readdirSync(path).map((name) =>
    readCorpus(readFileSync(join(path, name), 'utf8'), { pack: PACKS[code] as Pack, level: 'words', format })
      .map(({ text }) => text)
      .join(joiner),
  );
}

function textsOf(name: keyof typeof PACKS): string[] {
  if (name !== 'format-1') return developmentTexts(name);
  return [JSON.parse(readFileSync(join(ROOT, 'test/compatibility', name, 'expected.json'), 'utf8')).text];
}

/** A task for every pack, standard and output. */
export const tasksFor = (...outputs: Output[]): Task[] =>
  (Object.keys(PACKS) as (keyof typeof PACKS)[]).flatMap((pack) => {
    const texts = textsOf(pack);
    return (PACKS[pack] as Pack).standards.flatMap((standard) =>
      outputs.map((output) => ({ pack, options: { standard }, output, texts })),
    );
  });

export const nameOf = ({ pack, options, output }: Task): string => `${pack} ${options.standard} ${output}`;

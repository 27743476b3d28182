// Time at one and ten times the size, on the shapes of text that make segmenters hang.
// npm run bench -- shapes [MEGABYTES] [LANGUAGE…]
import { createSegmenter, type Level, type Segmenter } from 'tsheg';
import { loadPack } from './packs.js';
import { repeated, sampleOf, sizeAndLanguages } from './samples.js';

const LEVELS: Level[] = ['sentences', 'words'];
const GROWTH = 10;
/** Linear time grows 10 times and quadratic time 100 times. Caches and the collector account for the slack. */
const MOST_GROWTH = 30;
/** Below this, a time is mostly noise. */
const MEASURABLE_MS = 2;

function shapesFor(sample: string): Record<string, (bytes: number) => string> {
  const line = sample.replaceAll('\n', ' ');
  const run =
    (piece: string, start = '') =>
    (bytes: number) =>
      start + repeated(piece, bytes);
  return {
    'full stops': run('.'),
    'spaced full stops': run('. '),
    'an unclosed quote': run(line.replace(/["“”]/g, ''), '“'),
    'unclosed brackets': run('(a. '),
    'a@a@a@…': run('a@'),
    'http://a.http://a.…': run('http://a.'),
    'no punctuation': run(line.replace(/[\p{Term}\p{Pi}\p{Pf}"]/gu, '')),
    'one word': run('a'),
    digits: run('1,'),
    spaces: run(' ', 'a.'),
    'combining marks': run('\u0301', 'a'),
    'joined emoji': run('👩\u200d'),
    'NFD with soft hyphens': run(line.normalize('NFD').replaceAll(' ', '\u00ad ')),
    'short lines': run('a.\n'),
    'bold sentences': run('**a.** '),
    'unclosed emphasis and code': run('*a. `b '),
    'unclosed tags': run('<a b="c. <!-- <code>'),
    'unclosed links': run('![a. ](b('),
    'wrapped lines, auto': run(line.replace(/(.{40})/gu, '$1\n')),
    'short Markdown lines, auto': run('- *a.\n'),
  };
}

/** In milliseconds of processor time, which a busy machine disturbs less than the clock. */
function fastest(segmenter: Segmenter, level: Level, text: string, runs: number): number {
  const times = Array.from({ length: runs }, () => {
    const started = process.cpuUsage();
    segmenter[level](text);
    const { user, system } = process.cpuUsage(started);
    return (user + system) / 1000;
  });
  return Math.min(...times);
}

export async function run(args: string[]): Promise<void> {
  const { bytes, codes } = sizeAndLanguages(args, 1);
  const slow: string[] = [];
  console.log(`| Pack | Level | Shape | ${bytes / 1e6} MB, ms | ${(GROWTH * bytes) / 1e6} MB, ms | Growth |`);
  console.log('| --- | --- | --- | --- | --- | --- |');
  for (const code of codes) {
    const pack = await loadPack(code);
    for (const level of LEVELS) {
      for (const [shape, make] of Object.entries(shapesFor(sampleOf(code)))) {
        const lineBreaks = shape.endsWith('auto') ? 'auto' : 'hard';
        const segmenter = createSegmenter(pack, { lineBreaks });
        const small = fastest(segmenter, level, make(bytes), 3);
        const large = fastest(segmenter, level, make(GROWTH * bytes), 2);
        const figures = [small, large, large / small].map((figure) => figure.toFixed(1));
        console.log(`| ${[code, level, shape, ...figures].join(' | ')} |`);
        if (large > MOST_GROWTH * Math.max(small, MEASURABLE_MS)) slow.push(`${code} ${level}, ${shape}`);
      }
    }
  }
  if (slow.length > 0) throw new Error(`Time grew more than ${MOST_GROWTH} times for: ${slow.join('; ')}.`);
}

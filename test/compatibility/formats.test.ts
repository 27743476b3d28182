// Each format-N folder holds a pack as a release left it: its sources and models, its built modules, and what
// it then gave. Every later release must give the same. Never edit or retrain one; add a folder for a new format.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createSegmenter } from 'tsheg';
import { compilePack } from 'tsheg/compile';
import { describe, expect, test } from 'vitest';
import { MODEL_FORMAT } from '../../packages/core/src/model/container.js';
import { PACK_FORMAT } from '../../packages/core/src/types/pack.js';
import { tsheg } from '../cli/tsheg.js';

const formats = Array.from({ length: Math.max(MODEL_FORMAT, PACK_FORMAT) }, (_, i) => `format-${i + 1}`);

describe.each(formats)('%s', (format) => {
  const at = (...path) => join(import.meta.dirname, format, ...path);
  const { text, results } = JSON.parse(readFileSync(at('expected.json'), 'utf8'));

  function expectRecordedResults(pack) {
    for (const { level, options, segments, probabilities } of results) {
      const segmenter = createSegmenter(pack, options);
      expect(segmenter[level](text)).toEqual(segments);
      const found = segmenter.explain(text, level).flatMap(({ probability }) => probability ?? []);
      expect(found).toEqual(probabilities.map((probability) => expect.closeTo(probability, 4)));
    }
  }

  test('the folder and its models give what they gave', () => {
    const read = (path) => (existsSync(at('pack', path)) ? readFileSync(at('pack', path)) : undefined);
    expectRecordedResults(compilePack({ read }));
  });

  test('the built pack gives what it gave', async () => {
    expectRecordedResults((await import(at('built', 'index.js'))).default);
  });

  test('the command accepts the folder', () => {
    expect(tsheg('check pack', { cwd: at() }).status).toBe(0);
  });
});

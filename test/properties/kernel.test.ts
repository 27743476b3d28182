import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createReference, tagWithKernel } from '../../packages/core/src/testing/reference.js';
import { CELLS, FIRST } from '../../packages/core/src/words/units/scanner.js';
import { kernelFiles } from '../kernel.mjs';
import { holds, PACKS, textsIn } from './testing/texts.js';

const cases = PACKS.flatMap((pack) => pack.standards.map((standard) => [pack.code, standard, pack]));

test.each(cases)('the kernel tags %s (%s) as well as the reference', (code, standard, pack) => {
  const reference = createReference(pack, standard);
  holds(
    fc.property(textsIn(code), (text) => {
      const { units, gaps, tags } = tagWithKernel(pack, standard, text);
      const best = reference.best(units, gaps);
      expect(Number.isFinite(best)).toBe(true);
      expect(reference.scoreOf(units, gaps, tags)).toBe(best);
    }),
  );
});

test('both committed kernels are what their source compiles to; "npm run kernel" renews them', async () => {
  for (const [file, text] of await kernelFiles())
    expect(readFileSync(file, 'utf8') === text, file).toBe(true);
});

test('the kernel and its caller agree on the size of a window', () => {
  const source = readFileSync(new URL('../../packages/core/assembly/cells.ts', import.meta.url), 'utf8');
  expect(source).toContain(`const CELLS = ${CELLS};`);
  expect(source).toContain(`const FIRST = ${FIRST};`);
});

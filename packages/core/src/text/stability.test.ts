import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forEachBlock } from './blocks.js';
import { DEPENDS, stabilityOf } from './stability.js';

test('whatever composes with the character before it depends on its neighbours', () => {
  const missed = [];
  for (let point = 0; point < 0x20000; point++) {
    const character = String.fromCodePoint(point);
    const [, ...seconds] = character.normalize() === character ? character.normalize('NFD') : '';
    missed.push(...seconds.filter((second) => stabilityOf(second.charCodeAt(0)) !== DEPENDS));
  }
  expect(missed).toEqual([]);
});

test('a block is in NFC, whatever the order of its marks', () => {
  const unit = fc.constantFrom(...'aeཀ\u0f71\u0f72\u0f73\u0f74\u0f7a\u0f90\u0fb7\u0f39\u0301\u0323\u20d0é');
  fc.assert(
    fc.property(fc.string({ unit, minLength: 1, maxLength: 20 }), (text) => {
      const plain = [];
      forEachBlock(text, 'line', (block) => plain.push(block.plain));
      expect(plain).toEqual([text.normalize()]);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

import { readdirSync, readFileSync } from 'node:fs';
import { createSegmenter } from 'tsheg';
import bo from 'tsheg/bo';
import vi from 'tsheg/vi';
import zh from 'tsheg/zh';
import { expect, test } from 'vitest';

test.each([
  ['bo/corpus/dev', bo],
  ['vi/corpus/sentences/dev', vi],
  ['zh/corpus/sentences/dev', zh],
])('a sum that stops early cuts %s where the whole sum does', (path, pack) => {
  const folder = new URL(`../../languages/${path}/`, import.meta.url);
  const texts = readdirSync(folder).map((file) => readFileSync(new URL(file, folder), 'utf8'));
  const text = texts.join(' ').replace(/[|\s]+/g, ' ');
  const segmenter = createSegmenter(pack, { mode: 'maxent' });
  const ends = new Set(segmenter.spans(text, 'sentences').map(({ end }) => end));
  const decisions = segmenter.explain(text, 'sentences').filter(({ by }) => by === 'model');
  expect(decisions.length).toBeGreaterThan(100);
  for (const { end, boundary } of decisions)
    expect(ends.has(text.slice(0, end).trimEnd().length)).toBe(boundary);
});

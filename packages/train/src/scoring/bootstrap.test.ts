import { expect, test } from 'vitest';
import { pairedGain } from './bootstrap.js';

const tallies = (count, hits, id = () => undefined) =>
  Array.from({ length: count }, (_, i) => ({ span: { hits: hits(i), gold: 10, system: 10 }, id: id(i) }));

test('the interval is that of the normal approximation on a large sample', () => {
  // The differences are +20 and 0 points: mean 10, standard error 10 / √400.
  const { points, interval } = pairedGain(
    tallies(400, (i) => 5 + 2 * (i % 2)),
    tallies(400, () => 5),
    'span',
  );
  expect(points).toBe(10);
  expect(Math.abs(interval[0] - 9.02)).toBeLessThan(0.15);
  expect(Math.abs(interval[1] - 10.98)).toBeLessThan(0.15);
});

test('pairing cancels the differences between documents', () => {
  const { interval } = pairedGain(
    tallies(20, (i) => (i % 9) + 1),
    tallies(20, (i) => i % 9),
    'span',
  );
  expect(interval[0]).toBeCloseTo(10);
  expect(interval[1]).toBeCloseTo(10);
});

test('a gain on one document is within noise, and the same each time', () => {
  const gain = () =>
    pairedGain(
      tallies(20, (i) => (i ? 5 : 10)),
      tallies(20, () => 5),
      'span',
    );
  expect(gain().points).toBe(2.5);
  expect(gain().interval[0]).toBe(0);
  expect(gain()).toEqual(gain());
});

test('texts of one document are drawn together, and too few documents give no interval', () => {
  const id = (i) => `document ${i % 4}`;
  expect(
    pairedGain(
      tallies(40, () => 6, id),
      tallies(40, () => 5, id),
      'span',
    ),
  ).toEqual({ points: 10 });
});

import { valuesFrom } from '@tsheg/core/internal';
import { describe, expect, test } from 'vitest';
import { toEvents } from '../examples/events.js';
import { scaleIteratively } from './gis.js';
import { minimise } from './lbfgs.js';
import { createPosterior } from './posterior.js';

/** Events with one template, from rows of a value, an outcome and perhaps a standard and a weight. */
function eventsOf(rows, outcomeCount, sequenceEnds = [rows.length]) {
  const valuesOf = valuesFrom();
  const column = Int32Array.from(rows, ([value]) => valuesOf('x').id(value));
  const examples = {
    outcomes: Uint8Array.from(rows, (row) => row[1]),
    standards: Uint8Array.from(rows, (row) => row[2] ?? 0),
    weights: Float32Array.from(rows, (row) => row[3] ?? 1),
    outcomeCount,
    sequenceEnds,
    valuesOf,
    column: () => column,
  };
  return toEvents(examples, [{ name: 'X', atoms: [{ attribute: 'x', at: 0 }] }], 2, 1);
}

describe('the gradient matches finite differences', () => {
  // B M E S, then S B E in another standard and with another weight.
  const tagged = [
    ['a', 0],
    ['b', 1],
    ['a', 2],
    ['c', 3],
    ['b', 3, 1, 0.5],
    ['c', 0, 1, 0.5],
    ['a', 2, 1, 0.5],
  ];

  test.each([
    [
      'two outcomes',
      'lbfgs',
      eventsOf(
        tagged.map(([value, tag, ...rest]) => [value, tag % 2, ...rest]),
        2,
      ),
    ],
    ['four outcomes', 'lbfgs', eventsOf(tagged, 4)],
    ['a CRF', 'crf', eventsOf(tagged, 4, [4, 7])],
  ])('%s', (_, algorithm, events) => {
    const { objective, size } = createPosterior(events, { algorithm, prior: 2, standardPrior: 0.5 });
    const point = Float64Array.from({ length: size }, (__, i) => Math.sin(3 * i));
    const gradient = new Float64Array(size);
    objective(point, gradient);
    const valueAt = (i, step) => objective(point.with(i, point[i] + step), new Float64Array(size));
    for (let i = 0; i < size; i++)
      expect(gradient[i]).toBeCloseTo((valueAt(i, 1e-5) - valueAt(i, -1e-5)) / 2e-5, 5);
  });
});

test('a CRF with no weights gives every legal sequence the same probability', () => {
  const events = eventsOf(
    [
      ['a', 0],
      ['b', 1],
      ['a', 2],
      ['c', 3],
    ],
    4,
  );
  const { objective, size } = createPosterior(events, { algorithm: 'crf', prior: 1, standardPrior: 1 });
  // Four units have three gaps, so eight segmentations.
  expect(objective(new Float64Array(size), new Float64Array(size))).toBeCloseTo(Math.log(8), 10);
});

test("L-BFGS finds the minimum of Rosenbrock's function", () => {
  const rosenbrock = ([x, y], gradient) => {
    gradient.set([-2 * (1 - x) - 400 * x * (y - x * x), 200 * (y - x * x)]);
    return (1 - x) ** 2 + 100 * (y - x * x) ** 2;
  };
  const [x, y] = minimise(rosenbrock, 2, { iterations: 200 });
  expect([x, y]).toEqual([expect.closeTo(1, 4), expect.closeTo(1, 4)]);
});

describe('a feature seen with a boundary three times in four', () => {
  const events = eventsOf(
    [
      ['a', 0],
      ['a', 0],
      ['a', 0],
      ['a', 1],
    ],
    2,
  );
  const fits = {
    lbfgs(prior) {
      const { objective, size, scales } = createPosterior(events, {
        algorithm: 'lbfgs',
        prior,
        standardPrior: 1,
      });
      return minimise(objective, size, { iterations: 100, scales });
    },
    gis: (prior) => scaleIteratively(events, { iterations: 200, prior }),
  };
  const oddsOf = (weights) => weights[2] - weights[3];

  test.each(['lbfgs', 'gis'])('gets odds of three to one from %s', (algorithm) => {
    expect(oddsOf(fits[algorithm](1e6))).toBeCloseTo(Math.log(3), 4);
  });

  test.each(['lbfgs', 'gis'])('is shrunk by the prior under %s', (algorithm) => {
    // At the optimum, observed less expected count is the weight over the variance.
    const odds = oddsOf(fits[algorithm](0.5));
    expect(3 - 4 / (1 + Math.exp(-odds))).toBeCloseTo(odds / 2 / 0.5, 4);
  });
});

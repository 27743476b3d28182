import { expect, test } from 'vitest';
import { drawChart } from './charts.js';

function dotsOf(...values) {
  const { source } = drawChart({
    kind: 'scores',
    caption: '',
    marks: values.map((value) => ({ label: '', value })),
  });
  return [...source.matchAll(/cx="([^"]*)"/g)].map(([, x]) => Number(x));
}

test.each([97, 88, 40])('97.2 and 98.0 stand well apart beside %d', (worst) => {
  const [, lower, higher] = dotsOf(worst, 97.2, 98);
  expect(higher - lower).toBeGreaterThan(30);
});

test.each([[[0, 0]], [[100, 100]], [[0, 100]]])('the scores %j stay on the axis', (values) => {
  expect(dotsOf(...values).map((x) => x >= 150 && x <= 656)).toEqual([true, true]);
});

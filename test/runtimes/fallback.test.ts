import { beforeAll, describe, expect, test } from 'vitest';
import { type Report, runInProcess } from './testing/process.js';
import { nameOf, tasksFor } from './testing/tasks.js';

/** Room for Node and the models, but not for the 10 GB that V8 reserves around a WebAssembly memory. */
const ADDRESS_SPACE_KILOBYTES = 4_000_000;

const tasks = tasksFor('words', 'probabilities');
let expected: Report;

beforeAll(() => {
  expected = runInProcess(tasks);
});

test('an ordinary process uses WebAssembly, and has results to compare', () => {
  expect(expected.kernel).toBe('WebAssembly');
  expect(expected.refusal).toBeUndefined();
  for (const result of expected.results) expect(result.flat().length).toBeGreaterThan(10);
});

describe.for([
  {
    name: 'with WebAssembly deleted',
    command: [process.execPath, '--import', 'data:text/javascript,delete globalThis.WebAssembly'],
    refusal: /WebAssembly is not defined/,
  },
  {
    name: 'under ulimit -v',
    command: ['sh', '-c', `ulimit -v ${ADDRESS_SPACE_KILOBYTES} && exec "$@"`, 'sh', process.execPath],
    refusal: /WebAssembly\.Memory.*could not allocate/,
    // Other systems do not enforce the limit.
    skip: process.platform !== 'linux',
  },
])('$name', ({ command, refusal, skip }) => {
  describe.skipIf(skip)('the fallback', () => {
    let report: Report;

    beforeAll(() => {
      report = runInProcess(tasks, [...command, '--disallow-code-generation-from-strings']);
    });

    test('takes over', () => {
      expect(report).toMatchObject({ kernel: 'JavaScript', refusal: expect.stringMatching(refusal) });
    });

    test.for(tasks.map((task, i) => [nameOf(task), i]))('gives the same %s', ([, i]) => {
      expect(report.results[i]).toEqual(expected.results[i]);
    });
  });
});

import { afterEach, expect, test, vi } from 'vitest';
import { Analyser } from './analyser.js';

afterEach(() => vi.useRealTimers());

test('gets past a task that never ends, and skips the requests that were replaced meanwhile', async () => {
  vi.useFakeTimers();
  const started = [];
  const analyser = new Analyser({
    run(_task, _draft, text) {
      started.push(text);
      return text === 'endless' ? new Promise(() => {}) : Promise.resolve({ value: text });
    },
  });
  analyser.analyse({}, 'endless', 0);
  await vi.runAllTimersAsync();
  const answers = Promise.all(['replaced', 'latest'].map((text) => analyser.analyse({}, text, 0)));
  await vi.runAllTimersAsync();
  expect(await answers).toEqual([undefined, { value: 'latest' }]);
  expect(started).toEqual(['endless', 'latest']);
});

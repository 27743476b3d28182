import { expect, test } from 'vitest';
import { createStatus } from './progress.js';

function shownOn(terminal, quietMs) {
  let written = '';
  const status = createStatus(quietMs, { ...terminal, write: (text) => (written += text) });
  status.show('50% of 100 MB');
  status.clear();
  return written;
}

test('a status fits the terminal and is wiped afterwards', () => {
  expect(shownOn({ isTTY: true, columns: 7 }, 0)).toBe('\r\x1b[K50% of\r\x1b[K');
});

test('a log and a short run get none', () => {
  expect(shownOn({ isTTY: false }, 0)).toBe('');
  expect(shownOn({ isTTY: true }, Number.POSITIVE_INFINITY)).toBe('');
});

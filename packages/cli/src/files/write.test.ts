import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../testing/scratch.js';
import { openDraft, writeAtomically } from './write.js';

test('a draft that is discarded leaves the old file and nothing else', () => {
  const folder = scratch({ out: 'old' });
  const draft = openDraft(join(folder, 'out'));
  draft.write('new');
  draft.discard();
  expect(readdirSync(folder)).toEqual(['out']);
  expect(readFileSync(join(folder, 'out'), 'utf8')).toBe('old');
});

test('a replaced file keeps its permissions and its links', () => {
  const folder = scratch({ real: 'old' });
  const [real, link] = [join(folder, 'real'), join(folder, 'link')];
  chmodSync(real, 0o600);
  symlinkSync(real, link);
  writeAtomically(link, 'new');
  expect(readFileSync(real, 'utf8')).toBe('new');
  expect(statSync(real).mode & 0o777).toBe(0o600);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
});

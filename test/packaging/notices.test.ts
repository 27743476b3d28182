import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from './testing/project.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

it.each(['vi', 'bo', 'zh'])('the NOTICE of %s names every corpus that the pack trains on', (code) => {
  const yaml = read(`languages/${code}/sentences.yaml`) + read(`languages/${code}/words.yaml`);
  const corpora = [...yaml.matchAll(/path: (\w+)\/([^/]+)/g)];
  expect(corpora.length).toBeGreaterThan(1);
  for (const [, shelf, corpus] of corpora) {
    if (shelf !== 'corpus') expect(shelf).toBe('open');
    expect(read(`languages/${code}/NOTICE`)).toContain(shelf === 'open' ? corpus : 'corpus/');
  }
});

it.each([
  ['core', ['xregexp', 'js-yaml', 'valibot']],
  ['cli', ['xregexp', 'js-yaml', 'valibot', 'commander', 'iconv-lite']],
])('%s ships the licences of the code that it bundles', (name, libraries) => {
  const notices = read(`packages/${name}/dist/THIRD-PARTY-NOTICES`);
  for (const library of libraries) {
    const licence = read(`node_modules/${library}/${library === 'valibot' ? 'LICENSE.md' : 'LICENSE'}`);
    expect(notices).toContain(licence.trim());
  }
});

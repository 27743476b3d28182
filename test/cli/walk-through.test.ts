// Follows docs/new-language.md: each `sh` block is run, and a `text` block after it is what it must print.
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, ROOT, scratch } from './tsheg.js';

test('the walk-through adds a language, and uses it by package name', () => {
  const page = readFileSync(join(ROOT, 'docs/new-language.md'), 'utf8');
  const blocks = [...page.matchAll(/^```(\w+)\n(.*?)^```$/gms)].map(([, kind, code]) => ({ kind, code }));
  const tools = scratch({ tsheg: `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n` });
  chmodSync(join(tools, 'tsheg'), 0o755);
  // `npm test` exports settings that would point the inner npm at this checkout.
  const outer = Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name));
  const env = {
    ...Object.fromEntries(outer),
    PATH: tools + delimiter + process.env.PATH,
    npm_config_offline: 'true',
  };
  const cwd = scratch();
  let checked = 0;
  for (const [i, { kind, code }] of blocks.entries()) {
    if (kind !== 'sh') continue;
    const { status, stdout, stderr } = spawnSync('sh', ['-ec', code], { cwd, env, encoding: 'utf8' });
    expect(status, code + stderr).toBe(0);
    if (blocks[i + 1]?.kind !== 'text') continue;
    expect(stdout, code).toBe(blocks[i + 1].code);
    checked++;
  }
  expect(checked).toBe(blocks.filter(({ kind }) => kind === 'text').length);
  expect(checked).toBeGreaterThan(0);
});

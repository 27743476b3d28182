import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { emptyProject, ROOT } from '../packaging/testing/project.js';

// Debian's packages are for the system's Python, which need not be the first on the path.
const PYTHON = process.env.TSHEG_PYTHON || '/usr/bin/python3';
const hasDask = spawnSync(PYTHON, ['-c', 'import distributed']).status === 0;

const WORDS = [join(ROOT, 'packages/cli/dist/bin.js'), 'words', '--lang', 'zh'];
const TEXTS = ['天亮了。我们去学校。', '他在醫院工作。\n她有3.5个苹果👍', '', '“走吧！”\t她说。'];

const shardText = (shard) =>
  Array.from(
    { length: 50 },
    (_, i) => `${JSON.stringify({ id: `${shard}-${i}`, text: TEXTS[(shard + i) % 4] })}\n`,
  ).join('');

describe.skipIf(!hasDask && process.env.TSHEG_REQUIRE_SYSTEM_TESTS !== '1')('the Dask example', () => {
  const cwd = emptyProject();

  function segment(shards, output) {
    for (const [name, content] of Object.entries(shards)) writeFileSync(join(cwd, name), content);
    const script = join(ROOT, 'examples/dask/segment.py');
    const args = [script, ...Object.keys(shards), '--output', output, '--', process.execPath, ...WORDS];
    return spawnSync(PYTHON, args, { cwd, encoding: 'utf8', timeout: 110_000 });
  }

  it('writes, on two workers, what a single process writes', () => {
    const texts = [0, 1, 2, 3].map(shardText);
    const shards = {
      '0.jsonl': texts[0],
      '1.jsonl.gz': gzipSync(texts[1]),
      '2.jsonl': texts[2],
      '3.jsonl': texts[3],
    };
    const { status, stderr } = segment(shards, 'all');
    expect(status, stderr).toBe(0);
    expect(new Set(stderr.match(/done on worker .*/g)).size).toBe(2);

    const written = texts
      .map((_, shard) => readFileSync(join(cwd, 'all', `${shard}.jsonl`), 'utf8'))
      .join('');
    const alone = execFileSync(process.execPath, [...WORDS, '--input', 'jsonl'], { input: texts.join('') });
    expect(written).toBe(alone.toString());
    expect(written.match(/"words":/g)).toHaveLength(200);
  });

  it('names a bad shard, writes nothing for it, and finishes the others', () => {
    const { status, stderr } = segment(
      { 'bad.jsonl': `${shardText(0)}{oops\n`, 'good.jsonl': shardText(1) },
      'some',
    );
    expect(status).toBe(1);
    expect(stderr).toMatch(/bad\.jsonl: failed: .*51/);
    expect(readdirSync(join(cwd, 'some'))).toEqual(['good.jsonl']);
  });

  it('refuses to write over its input, or one result over another', () => {
    expect(segment({ 'a.jsonl': '' }, '.').stderr).toContain('would replace the shards');
    mkdirSync(join(cwd, 'more'));
    expect(segment({ 'a.jsonl': '', 'more/a.jsonl': '' }, 'out').stderr).toContain('the same name');
  });
});

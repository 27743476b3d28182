// The YAML loop with nothing but the packs.
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch, tsheg } from './tsheg.js';

const LEVELS = ['vi', 'zh', 'bo'].flatMap((code) => ['sentences', 'words'].map((level) => [code, level]));
const GOLD = 'ཆར་པ་བབས་ནས། ང་བསྡད།\nཁོ་ཕྱིན།\nཇ། མར། ཤ་བཅས་ཉོས།\nམོ་ཡོང་།\n';

function copyOfTibetan() {
  const cwd = scratch({ 'gold.txt': GOLD });
  expect(tsheg('init mine --from bo', { cwd }).status).toBe(0);
  const model = (path = 'sentences.model') => readFileSync(join(cwd, 'mine/models', path));
  return { cwd, model, train: (args, env) => tsheg(`train ${args}-l mine --level sentences`, { cwd, env }) };
}

test.each(LEVELS)('compare scores %s %s on the development text', (code, level) => {
  const { status, stdout, stderr } = tsheg(`compare --lang ${code} --level ${level} --json`);
  expect([status, stderr]).toEqual([0, expect.stringContaining('model-labelled')]);
  const { rules, hybrid } = JSON.parse(stdout);
  expect(hybrid.span.f1).toBeGreaterThan(rules.span.f1);
});

test('with no file, a level must be named', () =>
  expect(tsheg('evaluate --lang vi')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--level'),
  }));

test('a small corpus alone gets a warning, and the old model is kept', () => {
  const { model, train } = copyOfTibetan();
  const shipped = model();
  const { status, stderr } = train('gold.txt ', { TSHEG_CORPORA: 'elsewhere' });
  expect(status).toBe(0);
  expect(stderr).toMatch(/TSHEG_CORPORA is set, but is not used/);
  expect(stderr).toMatch(/old model [\d.]+, new model [\d.]+\n.*warning.*--adapt/);
  expect(model('replaced/sentences-1.model').equals(shipped)).toBe(true);
  train('');
  expect(model('replaced/sentences-1.model').equals(shipped)).toBe(true);
  expect(model('replaced/sentences-2.model').length).toBeLessThan(shipped.length / 10);
});

test('--adapt takes the same corpus without harm', () => {
  const { status, stderr } = copyOfTibetan().train('gold.txt --adapt ');
  expect([status, /warning/.test(stderr)]).toEqual([0, false]);
});

test('after a template is rewritten, the old score is the recorded one', () => {
  const { cwd, train } = copyOfTibetan();
  const file = join(cwd, 'mine/sentences.yaml');
  writeFileSync(file, readFileSync(file, 'utf8').replace('L3: word(-3)', 'L3: word(-4)'));
  expect(train('--adapt ').stderr).toMatch(/old model [\d.]+, new model/);
});

test('the corpora that are gone without, or missing, are all named', () => {
  const { train } = copyOfTibetan();
  expect(train('').stderr).toMatch(/Going without.*NTREX.*sib-200/s);
  expect(train('--corpora nowhere ')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/NTREX.*missing.*sib-200.*missing/s),
  });
});

test('a corpus too big for the heap gets a message', () => {
  const { cwd, model, train } = copyOfTibetan();
  const shipped = model();
  for (let i = 0; i < 10; i++) appendFileSync(join(cwd, 'big.txt'), GOLD.repeat(20_000));
  const { status, stderr } = train('big.txt ', { NODE_OPTIONS: '--max-old-space-size=64' });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/not enough memory for this corpus.*max-old-space-size/),
  ]);
  expect(stderr).not.toMatch(/FATAL/);
  expect(model().equals(shipped) && !existsSync(join(cwd, 'mine/models/replaced'))).toBe(true);
});

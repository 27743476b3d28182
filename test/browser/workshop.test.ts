import { readFileSync } from 'node:fs';
import { createSegmenter } from 'tsheg';
import bo from 'tsheg/bo';
import { compilePack } from 'tsheg/compile';
import vi from 'tsheg/vi';
import { describe, expect, test } from 'vitest';
import { skipsBrowser } from './testing/chromium.js';
import {
  chooseGold,
  downloaded,
  edit,
  hybridF1,
  open,
  page,
  press,
  requests,
  segmentsIn,
  settled,
  sourceText,
  TEXTS,
  textOf,
  usePlayground,
} from './testing/page.js';
import { serveSources } from './testing/site.js';

/** Documents in which every syllable is a word, but for `last`: a convention that the shipped model has not learnt. */
function syllableGold(last = ['hôm nay']) {
  const words = ['học sinh', 'giáo viên', 'đại học', 'thành phố', 'kinh tế', 'phát triển', 'công ty'];
  const texts = words.flatMap((a) => words.map((b) => `${a} và ${b} của ${a}`)).slice(0, 40);
  return texts
    .map((text) => JSON.stringify({ text: [text, ...last].join(' '), words: [...text.split(' '), ...last] }))
    .join('\n');
}

describe.skipIf(skipsBrowser)("the playground's workshop", () => {
  usePlayground();

  test('reports a YAML error with its file and line, and recovers', async () => {
    await open(vi, 'sentences');
    await edit((yaml) => `# One\n# Two\ncandidatez: x\n${yaml}`);
    expect(await textOf('#pack-status')).toMatch(/^sentences\.yaml:3: .*candidatez.*candidates/);
    await page.click('#pack-status .link');
    expect(await textOf('.cm-line.wrong')).toBe('candidatez: x');
    expect(await textOf('.cm-line.wrong + .error')).toMatch(/candidatez.*candidates/);
    expect(await textOf('.cm-line.wrong .code-key')).toBe('candidatez');
    expect((await page.locator('#source').boundingBox()).width).toBeGreaterThan(
      0.85 * page.viewportSize().width,
    );
    page.once('dialog', (dialog) => dialog.accept());
    await press('Revert');
    await settled();
    expect(await page.locator('.error:visible').count()).toBe(0);
  });

  test('applies an edited word list, and downloads it', async () => {
    await open(vi, 'sentences', 'Tôi gặp Xyz. Lan hôm qua.');
    expect(await segmentsIn('rules')).toHaveLength(2);
    await page.selectOption('#file', 'lists/abbreviations.txt');
    await edit((list) => `${list}Xyz\n`);
    expect(await segmentsIn('rules')).toHaveLength(1);
    const { name, bytes } = await downloaded('Download');
    expect([name, String(bytes)]).toEqual(['abbreviations.txt', await sourceText()]);
  });

  test('retrains edited templates, and scores them on held-out documents', async () => {
    await open(vi, 'words', 'học sinh và giáo viên');
    await chooseGold('gold.jsonl', syllableGold());
    const shipped = await hybridF1(1);
    expect(await textOf('#gold-note')).toBe('32 documents to train on, 8 held out');

    await edit((yaml) =>
      yaml.replace(/^templates:.*/m, '$&\n  Mine: text(0)').replace(/^use:.*/m, 'use: Mine'),
    );
    expect(await textOf('#stale')).toMatch(/^words\.yaml:\d+: .*added Mine.*Retrain it$/);
    await page.uncheck('#adapt');
    await press('Retrain on this file');
    expect(await hybridF1(2)).toBeGreaterThan(shipped + 20);
    await settled();
    const syllables = ['học', 'sinh', 'và', 'giáo', 'viên'];
    expect(await segmentsIn('hybrid')).toEqual(syllables);

    const { name, bytes } = await downloaded('Download the model');
    const mine = { 'words.yaml': await sourceText(), [`models/${name}`]: bytes };
    const read = (path) => mine[path] ?? readFileSync(new URL(`../../languages/vi/${path}`, import.meta.url));
    expect(createSegmenter(compilePack({ read })).words('học sinh và giáo viên')).toEqual(syllables);
  });

  test("retrains on the pack's own text at one click, and loads that text only then", async () => {
    const ofCorpus = () => requests.filter((url) => /own-text|\/(?:hard|part)-\d+/.test(url));
    await open(bo, 'sentences');
    const scripts = await Promise.all(
      requests.filter((url) => url.endsWith('.js')).map(async (url) => (await fetch(url)).text()),
    );
    expect(scripts.length).toBeGreaterThan(1);
    expect(scripts.filter((script) => /corpus\/(?:\w+\/)+(?:hard|part)-\d/.test(script))).toHaveLength(0);
    expect(ofCorpus()).toEqual([]);
    await press("Retrain on the pack's own text");
    const [shipped, adapted] = [await hybridF1(1), await hybridF1(2)];
    expect(adapted).toBeGreaterThan(shipped - 5);
    expect(ofCorpus().length).toBeGreaterThan(10);
    expect(await textOf('#scores')).toMatch(/model-labelled development.*Model 1.*adapted/s);

    await edit((yaml) => yaml.replace(/^use:.*/m, 'use: E'));
    expect(await textOf('#stale')).toMatch(/removed \d+ templates/);
    await press('Retrain it');
    expect(await hybridF1(3)).toBeGreaterThan(50);
    await settled();
    expect([await page.isVisible('#stale'), await textOf('#hybrid-title')]).toEqual([
      false,
      'Rules + your model 2',
    ]);
  });

  test("scores words on the pack's development text, and goes back to it from a file", async () => {
    await open(vi, 'words');
    expect(await textOf('#own-note')).toContain('minutes');
    await press('Score my edits');
    const own = await hybridF1(2);
    expect(own).toBeGreaterThan(90);
    await chooseGold('gold.jsonl', syllableGold());
    await press("Back to the pack's own text");
    expect(await hybridF1(1)).toBe(own);
  });

  test('stops a pattern that never finishes, says so, and recovers on undo', async () => {
    await open(vi, 'sentences', `Một. ${'a'.repeat(60)} b. Hết.`);
    // Without the back-reference, an automaton would match this at once.
    const rule = String.raw`  - { name: endless, after: '(?<gap> \s* ) ( \p{L}+ \k<gap>? )+ :', boundary: false }`;
    await edit((yaml) => yaml.replace(/^rules:.*/m, `$&\n${rule}`));
    expect(await textOf('#failure')).toMatch(/^Stopped after \d+ seconds.*pattern/);
    await page.keyboard.press('ControlOrMeta+z');
    await settled();
    expect(await page.locator('.error:visible').count()).toBe(0);
    expect(await segmentsIn('rules')).toEqual(
      createSegmenter(vi, { mode: 'rules' }).sentences(await page.inputValue('#text')),
    );
  });

  test('takes a dropped gold file, and cancels a training', async () => {
    await open(vi, 'words');
    const dataTransfer = await page.evaluateHandle((gold) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([gold], 'dropped.jsonl'));
      return transfer;
    }, syllableGold());
    await page.dispatchEvent('#drop', 'drop', { dataTransfer });
    const shipped = await hybridF1(1);
    // In one turn of the page's event loop, so that the training cannot finish first.
    await page.evaluate(() => {
      for (const id of ['retrain', 'cancel']) document.getElementById(id).click();
    });
    expect(await textOf('#training-status')).toContain('Cancelled');
    await press('Score my edits');
    expect(await hybridF1(2)).toBe(shipped);
    expect(await page.isVisible('#model')).toBe(false);
  });

  test('says what is wrong with a gold file', async () => {
    await open(vi, 'words');
    for (const [content, message] of [
      ['{"text":"a","words":["a"]}\n{"text":', 'gold.jsonl:2: This line is not JSON'],
      [[0xff, 0xfe, 0x61, 0], 'gold.jsonl: This is not UTF-8'],
      ['{"text":"a","words":["a"]}', 'gold.jsonl: Holding out a fifth takes 5'],
      [syllableGold([]), 'gold.jsonl: This looks like unlabelled raw text'],
    ]) {
      await chooseGold('gold.jsonl', content);
      expect(await textOf('#training-error:visible')).toContain(message);
      expect(await page.isVisible('#use-own')).toBe(false);
    }
  });

  test('runs from the development server too', async ({ onTestFinished }) => {
    const { url, close } = await serveSources();
    onTestFinished(close);
    expect(new URL(url).hostname).toBe('localhost');
    await open(vi, 'sentences', TEXTS.vi, { url });
    await edit((yaml) => `${yaml}# Compiled in the page.\n`);
    expect(await textOf('#pack-status')).toBe('Your edits are in use above.');
    expect(await segmentsIn('hybrid')).toEqual(createSegmenter(vi).sentences(TEXTS.vi));
  });
});

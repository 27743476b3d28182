import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { createSegmenter } from 'tsheg';
import bo from 'tsheg/bo';
import { compilePack } from 'tsheg/compile';
import vi from 'tsheg/vi';
import zh from 'tsheg/zh';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { launch, skipsBrowser } from './testing/chromium.js';
import { serveBuilt, serveSources } from './testing/site.js';

const TEXTS = {
  vi: 'TS. Lan dạy học sinh học sinh học ở Hà Nội. Trời mưa... Ai cũng ướt!\nGiá vé là 1.500 đồng.',
  bo: 'ང་སློབ་གྲྭར་འགྲོ་གི་ཡིན། ཁོང་གིས་དཔེ་ཆ་བཀླགས་ནས། ཡི་གེ་བྲིས་སོང་། དེ་རིང་གནམ་གཤིས་ཡག་པོ་འདུག',
  zh: '他说：“今天下雨。”我们在北京大学研究生命的起源……结果呢？门票3.5元。',
};
const PACKS = [vi, bo, zh];
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** Documents in which every syllable is a word: a convention that the shipped model has not learnt. */
function syllableGold() {
  const words = ['học sinh', 'giáo viên', 'đại học', 'thành phố', 'kinh tế', 'phát triển', 'công ty'];
  const texts = words.flatMap((a) => words.map((b) => `${a} và ${b} của ${a}`)).slice(0, 40);
  return texts.map((text) => JSON.stringify({ text, words: text.split(' ') })).join('\n');
}

describe.skipIf(skipsBrowser)('the playground', () => {
  let browser: Browser;
  let site: Awaited<ReturnType<typeof serveBuilt>>;
  let page: Page;
  let problems: string[];

  beforeAll(async () => {
    browser = await launch();
    site = await serveBuilt();
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));
  afterEach(async () => {
    await page.context().close();
    expect(problems).toEqual([]);
  });

  const settled = () => page.locator('#compare[aria-busy="false"]').waitFor();
  const pick = (name) => page.getByRole('radio', { name, exact: true }).check();
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const textOf = (selector) => page.locator(selector).textContent();
  const focused = () => page.evaluate(() => document.activeElement.textContent);

  async function open(pack, level, text = TEXTS[pack.code], { url = site.url, ...device } = {}) {
    problems = [];
    page = await (await browser.newContext({ reducedMotion: 'reduce', ...device })).newPage();
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('request', (request) => {
      if (!request.url().startsWith(url) && !/^(?:data|blob):/.test(request.url()))
        problems.push(request.url());
    });
    await page.goto(`${url}?lang=${pack.code}&level=${level}`);
    await settled();
    await page.fill('#text', text);
    await settled();
  }

  /** A pane's text, cut at the boundaries that it draws and at line ends. */
  const segmentsIn = (side) =>
    page.locator(`#${side} .pane`).evaluate((pane) =>
      [...pane.childNodes]
        .map((node) => node.textContent + (node.classList?.contains('cut') ? '\n' : ''))
        .join('')
        .split('\n')
        .map((segment) => segment.trim())
        .filter(Boolean),
    );

  async function edit(change) {
    await page.fill('#source', change(await page.inputValue('#source')));
    await settled();
  }

  async function downloaded(button) {
    const [file] = await Promise.all([page.waitForEvent('download'), press(button)]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  const chooseGold = (name, content) =>
    page.setInputFiles('#gold', { name, mimeType: 'text/plain', buffer: Buffer.from(content) });

  const paste = (text) =>
    page.locator('#text').evaluate((area, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      area.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
    }, text);

  /** Waits for a row of the scores, and gives its F1 with the model. */
  const hybridF1 = async (row) => Number(await textOf(`#scores tbody tr:nth-child(${row}) td:last-child b`));

  test.each(PACKS)('draws what the library finds in $name, at each level and standard', async (pack) => {
    const text = TEXTS[pack.code];
    await open(pack, 'sentences');
    for (const level of ['sentences', 'words']) {
      for (const standard of pack.standards) {
        await pick(level);
        if (pack.standards.length > 1) await pick(standard);
        await settled();
        for (const mode of ['rules', 'hybrid']) {
          expect(await segmentsIn(mode)).toEqual(createSegmenter(pack, { mode, standard })[level](text));
          expect(await textOf(`#${mode} .pane[lang="${pack.code}"]`)).toBe(text);
        }
      }
    }
  });

  test('changes the sample with the language, but keeps a text of your own', async () => {
    const sample = ({ code }) =>
      readFileSync(new URL(`../../samples/${code}.txt`, import.meta.url), 'utf8').trimEnd();
    await open(vi, 'sentences');
    await pick(zh.name);
    expect(await page.inputValue('#text')).toBe(TEXTS.vi);
    await press('Sample text');
    expect(await page.inputValue('#text')).toBe(sample(zh));
    await pick(bo.name);
    expect(await page.inputValue('#text')).toBe(sample(bo));
  });

  test('names the rule behind a mark that is no boundary, and leads to its line', async () => {
    await open(vi, 'sentences');
    const [{ rule, boundary }] = createSegmenter(vi).explain(TEXTS.vi, 'sentences');
    expect(boundary).toBe(false);
    await page.locator('#hybrid .mark').first().click();
    expect(await textOf('.reason:last-child')).toContain(`No boundary by the rule ${rule}.`);
    await page.locator('.reason:last-child .link').click();
    expect(await page.evaluate(() => String(getSelection()))).toContain(`name: ${rule}`);
  });

  test("gives the model's features, and the unit at which each was read", async () => {
    await open(zh, 'words');
    const { features } = createSegmenter(zh)
      .explain(TEXTS.zh, 'words')
      .find(({ by, boundary }) => by === 'model' && boundary);
    await page.locator('#hybrid .model.cut').first().click();
    expect(await textOf('.reason:last-child')).toMatch(/Boundary by the model, which gives a boundary .*\d%/);
    expect(await page.locator('.features td:first-child').allTextContents()).toEqual(
      features.map(({ template }) => template.replace(/@(\w+)$/, ' at $1 unit')),
    );
    expect(await page.locator('#hybrid .model:not(.cut, .differs)').count()).toBe(0);
    await page.check('#joins');
    expect(await page.locator('#hybrid .model:not(.cut, .differs)').count()).toBeGreaterThan(0);
  });

  test('works by keyboard, with one tab stop to a pane', async () => {
    await open(vi, 'sentences', 'Trời mưa. Ai ướt? Tôi ướt!');
    await page.focus('#text');
    await page.keyboard.press('Tab');
    expect(await focused()).toBe('.');
    for (const [key, mark] of [
      ['ArrowRight', '?'],
      ['End', '!'],
      ['ArrowRight', '!'],
      ['Home', '.'],
      ['ArrowRight', '?'],
      ['Tab', '?'],
    ]) {
      await page.keyboard.press(key);
      expect(await focused()).toBe(mark);
    }
    expect(await textOf('#hybrid .mark[aria-current]:focus')).toBe('?');
    expect(await page.locator('.pane [tabindex="0"]').count()).toBe(2);
    await page.keyboard.press('Escape');
    expect(await page.isVisible('#inspector')).toBe(false);
    await page.keyboard.press('Enter');
    expect(await page.isVisible('#inspector')).toBe(true);
  });

  test('pages a long text, counts all of it, and finds a difference on a later page', async () => {
    const startsOf = (mode, text) =>
      createSegmenter(zh, { mode })
        .spans(text, 'words')
        .map(({ start }) => start);
    const disputed = readFileSync(new URL('../../samples/zh.txt', import.meta.url), 'utf8') + TEXTS.zh;
    const text = `${'好。\r\n'.repeat(100_000)}${disputed}`;
    const [rules, hybrid] = ['rules', 'hybrid'].map((mode) => startsOf(mode, disputed));
    const differences =
      rules.length + hybrid.length - 2 * rules.filter((start) => hybrid.includes(start)).length;
    await open(zh, 'words', '');
    await paste(text);
    await settled();
    expect(await textOf('#summary')).toMatch(new RegExp(`^${differences} difference`));
    expect(await textOf('#hybrid h2 small')).toBe(`${(200_000 + hybrid.length).toLocaleString('en')} words`);
    expect(await textOf('#hybrid .pane')).toBe(text.slice(0, 3000));
    await page.locator('#hybrid .mark').first().focus();
    await page.keyboard.press('n');
    await page.locator('#hybrid .differs[aria-current]:focus').waitFor();
    expect(Number(await page.inputValue('#page'))).toBeGreaterThan(100);
  });

  test.each(PACKS)('fits a phone in $name, with the panes stacked', async (pack) => {
    await open(pack, 'words', `${TEXTS[pack.code]} https://example.com/${'long'.repeat(40)}`, PHONE);
    await page.locator('#hybrid .model').first().tap();
    await page.locator('.features').waitFor();
    const mark = await page.locator('#hybrid [aria-current]').boundingBox();
    expect(mark.y + mark.height).toBeLessThan((await page.locator('#inspector').boundingBox()).y);
    const [rules, hybrid] = await Promise.all(
      ['#rules', '#hybrid'].map((id) => page.locator(id).boundingBox()),
    );
    expect(hybrid.y).toBeGreaterThan(rules.y + rules.height);
    const overflows = (selector) =>
      page.locator(selector).evaluate((box) => box.scrollWidth - box.clientWidth);
    expect([await overflows('html'), await overflows('#inspector')]).toEqual([0, 0]);
  });

  test('keeps markup, spacing and decomposed letters as they were typed', async () => {
    const text = `  <b>Chào</b> &amp; <img src="x.png">.\t<script>ho\u0300a</script>\u200b  <!-- hết -->!\n\n`;
    await open(vi, 'sentences', text);
    for (const level of ['sentences', 'words']) {
      await pick(level);
      await settled();
      await page.locator('#hybrid .mark').first().click();
      expect(await page.locator('.pane').allTextContents()).toEqual([text, text]);
      expect(await page.locator('#compare :is(b, img, script)').count()).toBe(0);
    }
  });

  test('reports a YAML error with its file and line, and recovers', async () => {
    await open(vi, 'sentences');
    await edit((yaml) => `# One\n# Two\ncandidatez: x\n${yaml}`);
    expect(await textOf('#pack-status')).toMatch(/^sentences\.yaml:3: .*candidatez.*candidates/);
    expect(await textOf('#gutter mark')).toBe('3\n');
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
    expect([name, String(bytes)]).toEqual(['abbreviations.txt', await page.inputValue('#source')]);
  });

  test('retrains edited templates, and scores them on held-out documents', async () => {
    await open(vi, 'words', 'học sinh và giáo viên');
    await chooseGold('gold.jsonl', syllableGold());
    const shipped = await hybridF1(1);
    expect(await textOf('#gold-note')).toBe('32 documents to train on, 8 held out');

    await edit((yaml) =>
      yaml.replace(/^templates:.*/m, '$&\n  Mine: text(0)').replace(/^use:.*/m, 'use: Mine'),
    );
    expect(await textOf('#stale')).toMatch(/^words\.yaml:\d+: .*added Mine.*Retrain it below/);
    await press('Retrain');
    expect(await hybridF1(2)).toBeGreaterThan(shipped + 20);
    await settled();
    const syllables = ['học', 'sinh', 'và', 'giáo', 'viên'];
    expect(await segmentsIn('hybrid')).toEqual(syllables);

    const { name, bytes } = await downloaded('Download the model');
    const mine = { 'words.yaml': await page.inputValue('#source'), [`models/${name}`]: bytes };
    const read = (path) => mine[path] ?? readFileSync(new URL(`../../languages/vi/${path}`, import.meta.url));
    expect(createSegmenter(compilePack({ read })).words('học sinh và giáo viên')).toEqual(syllables);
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
    ]) {
      await chooseGold('gold.jsonl', content);
      expect(await textOf('#training-error:visible')).toContain(message);
      expect(await page.isDisabled('#retrain')).toBe(true);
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

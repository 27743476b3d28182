import { readFileSync } from 'node:fs';
import { createSegmenter } from 'tsheg';
import bo from 'tsheg/bo';
import vi from 'tsheg/vi';
import zh from 'tsheg/zh';
import { describe, expect, test } from 'vitest';
import { skipsBrowser } from './testing/chromium.js';
import {
  focused,
  open,
  page,
  paste,
  pick,
  press,
  SAMPLE,
  segmentsIn,
  settled,
  TEXTS,
  textOf,
  usePlayground,
} from './testing/page.js';

const PACKS = [vi, bo, zh];
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

describe.skipIf(skipsBrowser)('the playground', () => {
  usePlayground();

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
    expect(await page.locator('.features code').allTextContents()).toEqual(
      features.map(({ template }) => template.replace(/@\w+$/, '')),
    );
    for (const row of await page.locator('.features td:first-child').allTextContents())
      expect(row).toMatch(/^The (?:(?:\w+ )?unit (?:before|after) |odds)(?!.*(?:undefined|NaN))/);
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

  test.each(PACKS)(
    'shows on the first screen of a phone that the model changes the $name sample',
    async (pack) => {
      await open(pack, 'words', SAMPLE, PHONE);
      for (const level of ['words', 'sentences']) {
        await pick(level);
        await settled();
        expect(await textOf('#summary')).toMatch(/^\d+ difference/);
        const { y, height } = await page.locator('#hybrid .mark').first().boundingBox();
        expect(y + height).toBeLessThan(PHONE.viewport.height);
      }
    },
  );

  test('follows the setting for line breaks, and explains a break that is a candidate', async () => {
    const text =
      'Sáng nay nhiều người dân ở trung tâm của thành\nphố đã ra đường từ rất sớm để đi xem hội chợ\nmùa xuân. Trời rất đẹp.';
    await open(vi, 'sentences', text);
    for (const lineBreaks of ['hard', 'soft', 'auto']) {
      await pick(lineBreaks);
      await settled();
      const { length } = createSegmenter(vi, { lineBreaks }).sentences(text);
      expect(await textOf('#hybrid h2 small')).toMatch(new RegExp(`^${length} sentence`));
      expect(await page.locator('#hybrid .line-break').count()).toBe(lineBreaks === 'auto' ? 2 : 0);
    }
    await page.locator('#hybrid .line-break').first().click();
    expect(await textOf('.reason:last-child')).toContain('No boundary by');
    await pick('words');
    await settled();
    expect(await page.locator('#hybrid .mark:not(.cut)').allTextContents()).toContain('thành');
    expect(await page.locator('.pane').allTextContents()).toEqual([text, text]);
    expect(page.url()).toContain('lineBreaks=auto');
  });
});

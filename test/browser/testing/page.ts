// Drives the playground as a user does.
import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launch } from './chromium.js';
import { serveBuilt } from './site.js';

export const TEXTS = {
  vi: 'TS. Lan dạy học sinh học sinh học ở Hà Nội. Trời mưa... Ai cũng ướt!\nGiá vé là 1.500 đồng.',
  bo: 'ང་སློབ་གྲྭར་འགྲོ་གི་ཡིན། ཁོང་གིས་དཔེ་ཆ་བཀླགས་ནས། ཡི་གེ་བྲིས་སོང་། དེ་རིང་གནམ་གཤིས་ཡག་པོ་འདུག',
  zh: '他说：“今天下雨。”我们在北京大学研究生命的起源……结果呢？门票3.5元。',
};

/** In place of a text: leaves the pack's sample in the box. */
export const SAMPLE = Symbol('sample');

let browser: Browser;
let site: Awaited<ReturnType<typeof serveBuilt>>;
let problems: string[];
export let page: Page;
export let requests: string[];

/** Serves the built page to a suite. A test fails if the page throws, or asks another site for anything. */
export function usePlayground() {
  beforeAll(async () => {
    browser = await launch();
    site = await serveBuilt();
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));
  afterEach(async () => {
    await page.context().close();
    expect(problems).toEqual([]);
  });
}

export const settled = () => page.locator('#compare[aria-busy="false"]').waitFor();
export const pick = (name) => page.getByRole('radio', { name, exact: true }).check();
export const press = (name) => page.getByRole('button', { name, exact: true }).click();
export const textOf = (selector) => page.locator(selector).textContent();
export const focused = () => page.evaluate(() => document.activeElement.textContent);

export async function open(pack, level, text = TEXTS[pack.code], { url = site.url, ...device } = {}) {
  problems = [];
  requests = [];
  page = await (await browser.newContext({ reducedMotion: 'reduce', ...device })).newPage();
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => problems.push(error.message));
  page.context().on('request', (request) => {
    requests.push(request.url());
    if (!request.url().startsWith(url) && !/^(?:data|blob):/.test(request.url()))
      problems.push(request.url());
  });
  await page.goto(`${url}?lang=${pack.code}&level=${level}`);
  await settled();
  if (text !== SAMPLE) await page.fill('#text', text);
  await settled();
}

/** A pane's text, cut at the boundaries that it draws and at line ends. */
export const segmentsIn = (side) =>
  page.locator(`#${side} .pane`).evaluate((pane) =>
    [...pane.childNodes]
      .map((node) => node.textContent + (node.classList?.contains('cut') ? '\n' : ''))
      .join('')
      .split('\n')
      .map((segment) => segment.trim())
      .filter(Boolean),
  );

/** The editor lays out only the lines in view, so its text is read as a user would save it. */
export const sourceText = async () => String((await downloaded('Download')).bytes);

export async function edit(change) {
  const text = change(await sourceText());
  await page.focus('.cm-content');
  await page.keyboard.press('ControlOrMeta+a');
  await paste(text, '.cm-content');
  await settled();
}

export async function downloaded(button) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(button)]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export const chooseGold = (name, content) =>
  page.setInputFiles('#gold', { name, mimeType: 'text/plain', buffer: Buffer.from(content) });

export const paste = (text, selector = '#text') =>
  page.locator(selector).evaluate((area, pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    area.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true, bubbles: true }));
  }, text);

/** Waits for a row of the scores, and gives its F1 with the model. */
export const hybridF1 = async (row) =>
  Number(await textOf(`#scores tbody tr:nth-child(${row}) td:last-child b`));

import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { bundle } from '../runtimes/testing/bundle.js';
import { type Report, runInProcess } from '../runtimes/testing/process.js';
import { nameOf, tasksFor } from '../runtimes/testing/tasks.js';
import { launch, skipsBrowser } from './testing/chromium.js';

const STRICT = "default-src 'none'; connect-src 'self'; script-src 'self'";

describe.skipIf(skipsBrowser)('under a Content Security Policy', () => {
  const tasks = tasksFor('words', 'probabilities');
  let browser: Browser;
  let files: Record<string, [type: string, body: string]>;
  let strict: Report & { evaluates: boolean };
  let lenient: typeof strict;

  async function runUnder(policy) {
    const server = createServer(({ url }, response) => {
      if (!files[url]) return response.writeHead(404).end();
      const [type, body] = files[url];
      response.writeHead(200, { 'content-type': type, 'content-security-policy': policy }).end(body);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const page = await browser.newPage();
    try {
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      return JSON.parse(await page.evaluate(() => globalThis.report));
    } finally {
      await page.close();
      server.close();
    }
  }

  beforeAll(async () => {
    files = {
      '/': ['text/html', '<!doctype html><script type="module" src="page.js"></script>'],
      '/page.js': ['text/javascript', await bundle('in-page.js')],
      '/tasks.json': ['application/json', JSON.stringify(tasks)],
    };
    browser = await launch();
    strict = await runUnder(STRICT);
    lenient = await runUnder(`${STRICT} 'wasm-unsafe-eval'`);
  });
  afterAll(() => browser?.close());

  test('a strict policy refuses WebAssembly and eval, and the fallback takes over', () => {
    expect(strict.refusal).toMatch(/CompileError.*Content Security policy/i);
    expect(strict.evaluates).toBe(false);
    expect(strict.kernel).toBe('JavaScript');
  });

  test("'wasm-unsafe-eval' is enough for the kernel", () => {
    expect(lenient.evaluates).toBe(false);
    expect(lenient.kernel).toBe('WebAssembly');
  });

  test.for(tasks.map((task, i) => [nameOf(task), i]))('both kernels give the same %s', ([, i]) => {
    expect(strict.results[i]).toEqual(lenient.results[i]);
  });

  // Not the probabilities: engines may round Math.exp differently.
  test("the words are Node's", () => {
    const isWords = (_, i) => tasks[i].output === 'words';
    expect(strict.results.filter(isWords)).toEqual(runInProcess(tasks.filter(isWords)).results);
  });
});

import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, it } from 'vitest';

const ENTRY = join(import.meta.dirname, 'page.js');

/** A production build, for browsers, of a page whose only script is `code`. */
async function bundle(code) {
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    root: import.meta.dirname,
    plugins: [
      {
        name: 'page',
        resolveId: (id) => (id === ENTRY ? id : null),
        load: (id) => (id === ENTRY ? code : null),
      },
    ],
    build: { write: false, rolldownOptions: { input: ENTRY } },
  });
  expect(output).toHaveLength(1);
  return output[0].code;
}

it.each([
  ['vi', 'Trời mưa. Học sinh ở nhà.'],
  ['bo', 'ང་སློབ་མ་ཡིན། ཁོང་དགེ་རྒན་རེད།'],
  ['zh', '天亮了。我们去学校。'],
])('core and tsheg/%s/sentences are under 150 kB gzipped, and run without Node', async (code, text) => {
  const script = await bundle(`
    import { createSegmenter } from 'tsheg';
    import pack from 'tsheg/${code}/sentences';
    globalThis.sentences = createSegmenter(pack).sentences(globalThis.text);`);
  const page = { text, atob, TextDecoder, TextEncoder };
  runInNewContext(script, page);
  expect(page.sentences).toHaveLength(2);
  expect(gzipSync(script).length).toBeLessThan(150_000);
});

import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { createSegmenter, createSegmentStream, segmentsOf } from 'tsheg';
import vi from 'tsheg/vi';
import zh from 'tsheg/zh';
import { describe, expect, test } from 'vitest';
import { holds, PACKS, textsIn } from './testing/texts.js';

/** Each segment, with how much had arrived when it came. */
async function listen(chunks, pack, options) {
  const heard = [];
  let arrived = 0;
  function* counted() {
    for (const chunk of chunks) {
      arrived += chunk.length;
      yield chunk;
    }
  }
  for await (const segment of segmentsOf(counted(), pack, 'sentences', options))
    heard.push({ ...segment, arrived });
  return heard;
}

const textsOf = async (...args) => (await listen(...args)).map(({ text }) => text);

describe.each(PACKS.map((pack) => [pack.code, pack]))('%s', (code, pack) => {
  const options = fc.record({
    lookahead: fc.integer({ min: 1, max: 40 }),
    lineBreaks: fc.constantFrom('hard', 'soft', 'auto'),
  });

  test('nothing is lost, and the chunks do not matter', () =>
    holds(
      fc.asyncProperty(textsIn(code), options, async (text, chosen) => {
        const [whole, byUnit] = [
          await listen([text], pack, chosen),
          await listen(text.split(''), pack, chosen),
        ];
        expect(byUnit.map(({ start, end }) => [start, end])).toEqual(
          whole.map(({ start, end }) => [start, end]),
        );
        expect(whole.map((segment) => segment.text)).toEqual(
          whole.map(({ start, end }) => text.slice(start, end).trim()),
        );
        expect(
          whole
            .map((segment) => segment.text)
            .join('')
            .replace(/\s/g, ''),
        ).toBe(text.replace(/\s/g, ''));
      }),
    ));

  test('on one long line, sentences come in time and are nearly those of the whole text', async () => {
    const folder = new URL(
      `../../languages/${code}/corpus/${code === 'bo' ? '' : 'sentences/'}dev/`,
      import.meta.url,
    );
    const lines = readdirSync(folder).flatMap((file) =>
      readFileSync(new URL(file, folder), 'utf8').split('\n'),
    );
    const text = lines
      .filter(Boolean)
      .join(code === 'zh' ? '' : ' ')
      .replaceAll('|', '');
    const heard = await listen(text.split(''), pack, { lookahead: 32 });
    const ends = new Set(
      createSegmenter(pack)
        .spans(text, 'sentences')
        .map(({ end }) => end),
    );
    expect(Math.max(...heard.map(({ end, arrived }) => arrived - end))).toBeLessThanOrEqual(32);
    expect(heard.filter(({ end }) => ends.has(end)).length).toBeGreaterThan(
      0.93 * Math.max(ends.size, heard.length),
    );
  });
});

test('a sure boundary comes as soon as the next word has', async () => {
  const [first] = await listen('Trời mưa. Tôi ở nhà suốt cả buổi chiều.'.split(''), vi, { lookahead: 100 });
  expect(first).toMatchObject({ text: 'Trời mưa.', arrived: 'Trời mưa. Tôi ở'.length });
});

test('a line break needs no lookahead', async () => {
  expect((await listen('Tin mới\nTrời'.split(''), vi, { lookahead: 100 }))[0].arrived).toBe(8);
});

test.each([
  [
    'Markdown',
    zh,
    '**先别关机。**¦运行`a ? longer_name : other_name`即可。[^1]¦见![图一! 说明文字很长](a.png)吧。',
  ],
  ['a code fence', vi, 'Chạy thử.\n¦```\n¦Gọi hàm. Rồi thoát.\n¦```\n¦Xong rồi. ¦Về thôi.'],
  ['an unclosed quote', zh, '他说：“今天不去了。¦外面下着大雨。¦路也很滑。'],
])('%s', async (_, pack, marked) => {
  const expected = marked.split('¦').map((sentence) => sentence.trim());
  expect(await textsOf(marked.replaceAll('¦', '').split(''), pack, { lookahead: 8 })).toEqual(expected);
});

test('the transform stream takes it too', async () => {
  const { readable, writable } = createSegmentStream(zh, 'sentences', { lookahead: 8 });
  writable.getWriter().write('天亮了。我们出发');
  expect((await readable.getReader().read()).value).toEqual({ text: '天亮了。', start: 0, end: 4 });
});

test.each([
  ['sentences', { lookahead: 0 }, /1 or more/],
  ['sentences', { lookahead: '8' }, /not "8"/],
  ['sentences', { lookAhead: 8 }, /Did you mean "lookahead"/],
  ['words', { lookahead: 8 }, /for the level "sentences"/],
])('refuses %s with %j', (level, options, message) =>
  expect(() => segmentsOf([], vi, level, options)).toThrow(message),
);

test('a fence is not lost where the window moves on', async () => {
  const text = 'Chạy thử nhé.\n```\nGọi hàm. Rồi thoát.\n```\nXong rồi. Về thôi.\n'.repeat(60);
  const whole = createSegmenter(vi, { lineBreaks: 'auto' }).sentences(text);
  expect(whole).toHaveLength(360);
  expect(await textsOf([text], vi, { lookahead: 16, lineBreaks: 'auto' })).toEqual(whole);
});

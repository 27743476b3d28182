import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compilePack } from '../compile.js';
import { createSegmenter, createSegmentStream, segmentsOf } from '../index.js';
import { BlockBuffer, LONGEST_BLOCK } from './block-buffer.js';

const toyPack = (words = '') => {
  const files = {
    'pack.yaml': 'code: xx\nname: Toy',
    // The rules look at the very ends of a block, so a block that is cut differently shows.
    'sentences.yaml': `
      candidates: '[.!]'
      rules:
        - { name: first, before: '^ a', boundary: false }
        - { name: last, after: 'b $', boundary: false }`,
    'words.yaml': `rules: [{ name: tag, match: '@ a+', kind: tag }]\n${words}`,
  };
  return compilePack({ read: (path) => files[path] });
};
const pack = toyPack();

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

const piped = (chunks, ...args) => ReadableStream.from(chunks).pipeThrough(createSegmentStream(...args));

describe.each([
  ['segmentsOf', segmentsOf],
  ['createSegmentStream', piped],
])('%s', (_, stream) => {
  test.each([
    ['sentences', 'hard'],
    ['sentences', 'soft'],
    ['words', 'hard'],
  ])('gives the whole text’s %s with %s line breaks, wherever it is cut', async (level, lineBreaks) => {
    const segmenter = createSegmenter(pack, { lineBreaks });
    const piece = fc.constantFrom(
      ...'ab.@ \n\r\f\u2028\u2029\u0301\u00ad😀',
      'a.',
      '.b',
      '\r\n',
      '\n\n',
      '\r\n\r\n',
    );
    const pieces = fc.array(piece, { maxLength: 30, size: 'max' });
    const property = fc.asyncProperty(
      pieces,
      fc.array(fc.nat(60), { maxLength: 30 }),
      async (parts, cuts) => {
        const text = parts.join('');
        const chunks = [0, ...cuts.sort((a, b) => a - b)].map((from, i) => text.slice(from, cuts[i]));
        const whole = segmenter
          .spans(text, level)
          .map((span) => ({ ...span, text: text.slice(span.start, span.end) }));
        for (const cut of [chunks, text.split('')])
          expect(await collect(stream(cut, pack, level, { lineBreaks }))).toEqual(whole);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test('answers a line before the next has come', async () => {
    async function* chunks() {
      yield 'One. Two.\nThr';
      await new Promise(() => {});
    }
    const { value } = await stream(chunks(), pack, 'sentences')[Symbol.asyncIterator]().next();
    expect(value).toEqual({ text: 'One.', start: 0, end: 4 });
  });

  test('joins a line that comes as thousands of chunks', async () => {
    const segments = await collect(stream('ab '.repeat(1500).split(''), pack, 'words'));
    expect(segments).toHaveLength(1500);
    expect(segments.at(-1)).toEqual({ text: 'ab', start: 4497, end: 4499, kind: 'word' });
  });

  test('refuses bytes', async () => {
    await expect(collect(stream([new Uint8Array(1)], pack, 'words'))).rejects.toThrow(/TextDecoderStream/);
  });

  test('refuses a bad option, and a pack that needs the whole text, at once', () => {
    expect(() => stream([], pack, 'word')).toThrow(/Did you mean "words"/);
    expect(() => stream([], toyPack('rejoin: 3'), 'words')).toThrow(/cannot be streamed/);
  });
});

test('is a TransformStream, and cancelling it reaches the writer', async () => {
  const stream = createSegmentStream(pack, 'words');
  expect(stream).toBeInstanceOf(TransformStream);
  await stream.readable.cancel(new Error('enough'));
  await expect(stream.writable.getWriter().write('a\n')).rejects.toThrow('enough');
});

test('holds a line up to the limit and no longer', () => {
  const buffer = new BlockBuffer('line');
  buffer.push('a\n');
  expect(buffer.push('a'.repeat(LONGEST_BLOCK))).toBeUndefined();
  expect(() => buffer.push('a\n')).toThrow(/The line at offset 2 is longer than/);
});

import { createSegmenter } from '@tsheg/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toyPack } from '../testing/toy-pack.js';
import { createBatchSegmenter } from './batch-segmenter.js';

const JOB = {
  result: 'words',
  level: 'words',
  input: 'text',
  format: 'text',
  field: 'text',
  onError: 'stop',
};
const SENTENCES = { result: 'sentences', level: 'sentences' };
const JSONL = { input: 'jsonl', format: 'jsonl' };

function run(text, request = {}) {
  const options = { userWords: ['ice cream'], ...request.options };
  const segmentBatch = createBatchSegmenter(toyPack, {
    ...JOB,
    separator: ' ',
    joiner: '_',
    ...request,
    options,
  });
  const { output, badLines } = segmentBatch({
    bytes: Buffer.from(text),
    file: 'in',
    line: 1,
    linesBefore: 10,
  });
  return { output: Buffer.from(output).toString(), badLines };
}

describe('text', () => {
  test('words keep their lines', () => {
    expect(run('I like ice cream.\r\n\r\n  ice  cream\rend').output).toBe(
      'I like ice_cream .\n\nice_cream\nend\n',
    );
    expect(run('a ice cream', { separator: ' / ', joiner: '' }).output).toBe('a / icecream\n');
  });

  test('a wrapped sentence comes out on one line', () => {
    const request = { ...SENTENCES, options: { lineBreaks: 'soft' } };
    expect(run('One  goes \r\n on. Two\n \nThree', request).output).toBe('One  goes on.\nTwo\nThree\n');
  });

  test('chunks reach across lines', () => {
    const request = { result: 'chunks', level: 'sentences', chunking: { size: 10 } };
    expect(run('One.\nTwo. Three.', request).output).toBe('One. Two.\nThree.\n');
  });

  test('an explanation spells out control characters', () => {
    const { output } = run('\nA\x1b. B', { result: 'decisions', level: 'sentences' });
    expect(output).toBe('2:3  A\\x1b.[|] B\n    boundary: default otherwise\n');
  });
});

test('CoNLL-U has ten columns, a tree and the spacing', () => {
  expect(run('ice\tcream! Yes', { format: 'conllu', options: { userWords: [] } }).output.split('\n')).toEqual(
    [
      '# newpar',
      '# sent_id = 11-1',
      '# text = ice cream!',
      '1\tice\t_\tX\t_\t_\t0\troot\t_\t_',
      '2\tcream\t_\tX\t_\t_\t1\tdep\t_\tSpaceAfter=No',
      '3\t!\t_\tX\t_\t_\t2\tdep\t_\t_',
      '',
      '# sent_id = 11-2',
      '# text = Yes',
      '1\tYes\t_\tX\t_\t_\t0\troot\t_\t_',
      '',
      '',
    ],
  );
});

test('no CoNLL-U token is white space to Python', () => {
  const [odd, plain] = ['a \x85 b\x1cc', 'a b c'].map((text) => run(text, { format: 'conllu' }).output);
  expect(odd).toBe(plain);
});

describe('JSON lines', () => {
  test('other fields come through as they were written', () => {
    const fields = '"id": 12345678901234567890, "x":1.0, "__proto__":{"words":[]}, "body":"a\\u0020b"';
    expect(run(`{${fields}}\n\n`, { ...JSONL, field: 'body' }).output).toBe(
      `{${fields},"words":["a","b"]}\n`,
    );
  });

  test('an old result is replaced, however it is spelt', () => {
    const line = String.raw`{"w\u006frds":["},\"",{"a":[1]}],"text":"a","n":{"words":1,"b":2},"words":0}`;
    expect(run(line, JSONL).output).toBe('{"text":"a","n":{"words":1,"b":2},"words":["a"]}\n');
  });

  test('a bad line stops the output, or is skipped', () => {
    const lines = '{"text":"a"}\n{oops\n[1]\n{"txt":"b"}\n{"text":null}\n{"text":"c"}';
    expect(run(lines, { input: 'jsonl' })).toMatchObject({ output: 'a\n', badLines: [{ line: 2 }] });
    const { output, badLines } = run(lines, { input: 'jsonl', onError: 'skip' });
    expect(output).toBe('a\nc\n');
    expect(badLines.map(({ line, problem }) => `${line} ${problem}`).join('\n')).toMatch(
      /^2 .*not JSON.*\n3 .*not an object.*\n4 .*Did you mean "txt".*\n5 .*must be a string.$/,
    );
  });

  test('a lone surrogate is never written as something else', () => {
    expect(run('{"text":"\\ud800"}', { input: 'jsonl' }).badLines[0].problem).toMatch(/lone surrogate/);
  });

  test.each([
    ['utf16', (text) => text.length],
    ['codepoint', (text) => [...text].length],
    ['byte', (text) => Buffer.byteLength(text)],
  ])('words and %s offsets agree with the library', (offsets, measure) => {
    const segmenter = createSegmenter(toyPack, { userWords: ['ice cream'] });
    const piece = fc.constantFrom(...'aé€😀"\\ .\n\0\u2028', '\ud800', '\udc00', 'ice cream', 'é'.repeat(60));
    const property = fc.property(fc.array(piece), (parts) => {
      const text = parts.join('');
      const spans = segmenter.spans(text, 'words').map(({ start, end, kind }) => ({
        start: measure(text.slice(0, start)),
        end: measure(text.slice(0, end)),
        kind,
      }));
      const { output } = run(JSON.stringify({ text }), { ...JSONL, offsets });
      expect(JSON.parse(output)).toEqual({ text, words: segmenter.words(text), spans });
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test('overlapping chunks have the right offsets', () => {
    const request = { result: 'chunks', level: 'sentences', format: 'jsonl', offsets: 'byte' };
    expect(
      JSON.parse(run('É. À. Ô.', { ...request, chunking: { size: 5, overlap: 2 } }).output),
    ).toMatchObject({
      chunks: ['É. À.', 'À. Ô.'],
      spans: [
        { start: 0, end: 7 },
        { start: 4, end: 11 },
      ],
    });
  });
});

import { describe, expect, test } from 'vitest';
import { createSegmenter, segmentsOf } from '../../index.js';
import { toyPack, withWeights } from '../../testing/toy.js';
import { PAGE } from '../../text/blocks.js';

const YAML = `
include: [markup]
candidates: '[.。]'
rules:
  - { name: title, before: 'Dr', boundary: false }
  - { name: label, before: '^ \\d', boundary: false }
`;
const silent = toyPack({ 'sentences.yaml': YAML, 'words.yaml': 'units: { runs: ["[a-zA-Z]"] }' });
const AUTO = { lineBreaks: 'auto' };

function expectCuts(marked, pack = silent) {
  const expected = marked.split('¦').map((sentence) => sentence.trim());
  expect(createSegmenter(pack, AUTO).sentences(marked.replaceAll('¦', ''))).toEqual(expected);
}

describe('a pack that says nothing of line breaks', () => {
  test.each([
    [
      'a heading',
      'Harbour News\n¦The ferry that was due on Monday left for\nPort Ellen a day late and very full. ¦All slept.',
    ],
    [
      'a mark at the end of a full line',
      'The ferry that was due was met by old Dr.\nLee and by nobody else from the village.\n¦It had rained all through the long night.',
    ],
    [
      'CRLF and indents',
      'The ferry that was due on Monday left for  \r\n  Port Ellen a day late and very full.',
    ],
    ['a list', 'Bring these along for the crossing, please:\n¦1. A coat\n¦2. A hat\n¦- some bread'],
    ['short lines', 'Apples\n¦Pears\n¦Plums and\nfigs'],
    [
      'Markdown lines',
      '# A heading that is as long as any line\n¦and text that starts in lower case here\n¦| a | b |\n¦| c | d |',
    ],
    ['a blank line', 'The ferry that was due on Monday left for\n\n¦another port'],
  ])('%s', (_, marked) => expectCuts(marked));

  test('explain shows each line break in its place', () => {
    const decisions = createSegmenter(silent, AUTO).explain('Top\r\nOne. Two and\nthree.', 'sentences');
    expect(decisions.map(({ start, end, rule }) => [start, end, rule])).toEqual([
      [3, 5, 'short-line'],
      [8, 9, 'otherwise'],
      [17, 18, 'line-goes-on'],
      [23, 24, 'line-end'],
    ]);
  });
});

describe("a pack's own lineBreaks", () => {
  const source = toyPack({
    'sentences.yaml': `${YAML}
  - { name: joined, before: '一二', boundary: false }
templates: { Last: text(-1) }
lineBreaks:
  unspaced: '\\p{Script=Han}'
  rules: [{ name: colon, before: ':', fill: [narrow], boundary: false }]
  templates: { LineLast: text(-1) }`,
  });
  const pack = withWeights(source, 'sentences', {
    bias: { '': -1 },
    Last: { b: 3 },
    LineLast: { a: 3, ':': 3 },
  });

  test('marks and line breaks have their own weights', () => expectCuts('a. b. ¦a\n¦b\nc', pack));
  test('a rule comes before the model', () => expectCuts('a:\nb', pack));
  test('rules see a line unwrapped', () => {
    expect(createSegmenter(pack, AUTO).explain('一\n二。三', 'sentences')[1].rule).toBe('joined');
  });
});

describe('words', () => {
  const words = (text, options) =>
    createSegmenter(silent, { userWords: ['一二', 'ab'], ...options }).words(text);

  test('span a line break under auto alone', () => {
    expect(words('一\r\n二', AUTO)).toEqual(['一\r\n二']);
    expect(words('一\n二', { lineBreaks: 'soft' })).toEqual(['一', '二']);
    expect(words('一\n\n二', AUTO)).toEqual(['一', '二']);
  });

  test('are not made of two runs', () => expect(words('a\nb', AUTO)).toEqual(['a', 'b']));
});

test.each(['\n', '\r\n'])(
  'a stream with no blank line gives the whole text’s sentences as it goes (%j)',
  async (end) => {
    const lines = Array.from(
      { length: 3000 },
      (_, i) => `The ferry that left on day ${i} was met by ${i % 7 ? 'a' : 'Dr.'}${end}`,
    );
    const streamed = [];
    let [arrived, mostHeld] = [0, 0];
    function* chunks() {
      for (const line of lines) {
        arrived += line.length;
        yield* [line.slice(0, -1), line.slice(-1)];
      }
    }
    for await (const { start, end } of segmentsOf(chunks(), silent, 'sentences', AUTO)) {
      streamed.push({ start, end });
      mostHeld = Math.max(mostHeld, arrived - start);
    }
    expect(streamed).toEqual(createSegmenter(silent, AUTO).spans(lines.join(''), 'sentences'));
    expect(mostHeld).toBeLessThan(2 * PAGE);
  },
);

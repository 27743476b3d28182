import { describe, expect, test } from 'vitest';
import { createSegmenter } from '../../index.js';
import { toyPack } from '../../testing/toy.js';

const RULES = `
candidates: '[.?!。]+ [")\\]]*'
brackets: '() []'
rules:
  - { name: label, before: '^ \\d', boundary: false }
  - { name: title, before: 'Dr', boundary: false }
  - { name: link-text, inside: '[', boundary: false }
  - { name: next-word, after: '\\s* [\\p{Lu}\\p{Script=Han}\\[<]', boundary: true }
otherwise: false
`;
const pack = toyPack({ 'sentences.yaml': `include: [markup]${RULES}` });

/** `¦` marks each cut. */
function expectCuts(marked, options) {
  const expected = marked.split('¦').map((sentence) => sentence.trim());
  expect(createSegmenter(pack, options).sentences(marked.replaceAll('¦', ''))).toEqual(expected);
}

test.each([
  ['emphasis', '**One.** ¦*Two.* ¦_Three._ ¦__Four.__ ¦~~Five.~~ ¦***Six.*** ¦==Seven.== ¦End.'],
  ['nested emphasis', '**One *two.*** ¦***Three.* ¦Four.** ¦**_Five._** ¦End.'],
  ['emphasis without spaces', '**一。**¦二。¦**三。**¦**四。**¦*五。*¦六。¦**七**八。'],
  ['emphasis over several sentences', '**一。¦二。¦三。**¦四。'],
  ['emphasis inside a quotation', '"**One.**" ¦Two.'],
  ['a closer after a space', '<b>One. </b> ¦**Two. ** ¦Three.'],
  ['inline tags', '<b>One.</b> ¦<a href="a.B?C" title=\'D. E\'><i>Two.</i></a> ¦Three.'],
  ['block tags', '<ul><li>One</li>¦<li>Two.</li></ul> ¦<h1>Head</h1>¦<p>Three<br>¦Four.</p>'],
  ['footnotes', 'One.[^a] ¦Two.[12][3] ¦Three.²³ ¦Four.<sup>1. A</sup> ¦Five.[1](x.Y) ¦Six.† ¦End.'],
  ['a footnote before the mark', 'One[^1]. ¦Two.'],
  ['code', 'Call `A. B` or ``C. ` D`` or <code>E. F</code>. ¦`G.H` works.'],
  ['links', 'See [A. B](c.D "E. F") and <https://g.H/I>. ¦[Two.](x) ¦Three.'],
  ['images', 'See ![A. B](c.D) and [![E! F](g.H)](i.J) and <img alt="K. L">. ¦Two.'],
  ['comments', 'One.<!-- A. B --> ¦Two.'],
  ['numbered headings', '## 1. Start\n¦**2. Next**\n¦> 3. Last\n¦<h2>4. End</h2>'],
  ['an abbreviation in markup', 'Ask **Dr.** *Lee* or <b>Dr</b>. Who.'],
  ['an escaped mark', '1\\. One. ¦Two.'],
  ['entities', '&quot;One.&quot; ¦&ldquo;Two.&rdquo;&nbsp;¦Three.'],
  ['an entity for a space', 'Ask&nbsp;Dr.&nbsp;Lee.&#160;¦Two.'],
  ['emphasis that opens before a mark', '一**.net二。**¦三。'],
  ['a lone star', 'It is 2*3. ¦Or 2 * 3. ¦Price.* ¦See a_b. ¦Or c_d. ¦End.'],
  ['a lone angle bracket', 'If a < b. ¦Then c > d. ¦Or e<f. ¦End.'],
  ['a lone backtick', 'Press ` now. ¦Then wait. ¦End.'],
  ['unclosed markup', '**One. ¦<b Two. ¦Three [Four](five. ¦End.'],
  ['a line of markup alone', 'One.\n¦</ul>\n¦***\n¦Two.'],
])('%s', (_, marked) => expectCuts(marked));

describe('code fences', () => {
  test('no mark ends a sentence in one', () =>
    expectCuts('One. ¦Two.\n¦```js A. B\n¦a. B. C\n\n¦~~~\n¦d. E\n¦```\n¦Three. ¦Four.'));

  test('a longer fence holds a shorter one', () => expectCuts('````\n¦```\n¦a. B\n¦````\n¦One. ¦Two.'));

  test('bare tildes may part scenes', () => expectCuts('~~~\n¦a. B\n¦一。¦二。\n¦~~~\n¦One. ¦Two.'));

  test('one that is never closed gives up', () => {
    const sentences = createSegmenter(pack).sentences(`\`\`\`\n${'A. B.\n'.repeat(300)}`);
    expect([sentences[1], ...sentences.slice(-2)]).toEqual(['A. B.', 'A.', 'B.']);
  });

  test('one call leaves nothing open for the next', () => {
    const segmenter = createSegmenter(pack);
    segmenter.sentences('```');
    expect(segmenter.sentences('A. B.')).toEqual(['A.', 'B.']);
  });

  test('under auto, each of their lines stands alone', () =>
    expectCuts('Run\nthis:\n¦```\n¦a. B\n¦c\n¦```\n¦One. ¦Two.', { lineBreaks: 'auto' }));
});

test('explain gives offsets in the text as typed', () => {
  expect(createSegmenter(pack).explain('**A.** `b.` <p>C', 'sentences')).toEqual([
    { start: 3, end: 6, boundary: true, by: 'rule', rule: 'next-word' },
    { start: 11, end: 11, boundary: true, by: 'rule', rule: 'markup' },
  ]);
});

test('a pack that does not include the grammar reads markup as text', () => {
  const plain = toyPack({ 'sentences.yaml': RULES });
  expect(createSegmenter(plain).sentences('**One.** Two `a. B`')).toEqual(['**One.** Two `a.', 'B`']);
});

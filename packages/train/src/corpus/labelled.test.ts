import { toyPack } from '@tsheg/core/testing/toy';
import { expect, test } from 'vitest';
import { checkLabelled } from './labelled.js';
import { corpusFormatOf, readCorpus } from './read.js';

const spaced = toyPack({
  'words.yaml': 'units: { spacesInWords: true }\ndictionaries: { own: { file: words.txt } }',
  'words.txt': 'ice cream',
});
const unspaced = toyPack({ 'words.yaml': "units: { runs: ['[a-z]'] }" });
/** Its sentences end in a mark that Unicode does not take for an end. */
const ownMarks = toyPack({
  'sentences.yaml': "candidates: '¶'\nrules: [{ name: sure, before: 'end [ ]', boundary: true }]",
});

function check(pack, level, text) {
  const format = corpusFormatOf(text, { pack, level });
  checkLabelled(readCorpus(text, { pack, level }), { pack, level, format, file: 'gold' });
}

test.each([
  [unspaced, 'words', '今天下雨了，我们都没有出门。\n他在图书馆里看书。', 'whole clauses'],
  [unspaced, 'words', '我们\n喜欢\n学\n中文\n。', 'marks no cut'],
  [spaced, 'words', 'It rains, so we stay in.\nThey left.', 'words such as "rains,"'],
  [spaced, 'words', 'we like ice cream .\n'.repeat(5), 'joins no words'],
  [spaced, 'sentences', 'It rains. We stay in.\nThey left. Nobody came.', 'several sentences'],
  [
    spaced,
    'sentences',
    'It rains all day. We stay\nin and read. They left\nearly and nobody came.',
    'several sentences',
  ],
  [unspaced, 'sentences', '下雨了。我们没出门。', 'several sentences'],
  [spaced, 'sentences', 'It rains.\n\n'.repeat(5), 'marks no cut'],
  [ownMarks, 'sentences', 'a few words and the end ¶ '.repeat(20), 'several sentences'],
])('raw text is refused (%#)', (pack, level, text, cause) => {
  expect(() => check(pack, level, text)).toThrow(new RegExp(`^gold: .* not gold ${level}: .*${cause}`));
});

test.each([
  [unspaced, 'words', '今天 下雨 了。\n中华人民共和国 成立 了。'],
  [spaced, 'words', 'we like ice_cream, they like tea.\nThey left.'],
  [spaced, 'words', 'it rains , so we stay in .\n'.repeat(50)],
  [spaced, 'sentences', 'Dr. Lan met Prof. Minh.\nShe said “It rains. Stay in.” and left.\nA title'],
  [spaced, 'sentences', 'One sentence.'],
  [unspaced, 'sentences', '“好。走吧。”他说。\n我们走了。'],
  [spaced, 'sentences', '{"text": "It rains. We stay in.", "sentences": ["It rains. We stay in."]}'],
  [ownMarks, 'sentences', 'a few ¶ words and the end ¶\n'.repeat(20)],
])('gold passes (%#)', (pack, level, text) => {
  expect(() => check(pack, level, text)).not.toThrow();
});

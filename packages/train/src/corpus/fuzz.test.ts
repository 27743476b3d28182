// Whatever it is given, a reader gives documents that fit their text, or a TshegError.
import { TshegError } from '@tsheg/core';
import { CORPUS_FORMATS } from '@tsheg/core/internal';
import { toyPack } from '@tsheg/core/testing/toy';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { goldSpans } from './document.js';
import { checkLabelled } from './labelled.js';
import { readCorpus } from './read.js';

const PACKS = [
  toyPack({ 'words.yaml': 'units: { spacesInWords: true }', 'sentences.yaml': "candidates: '[.]'" }),
  toyPack({ 'words.yaml': "units: { runs: ['[a-z]'] }" }),
  toyPack({ 'sentences.yaml': "candidates: '[.]'" }),
];

const RECORD = '{"text": "ice cream!", "words": ["ice cream", "!"], "sentences": ["ice cream!"]}';
const ANNOTATIONS = 'T1\tWord 0 3;4 9\tice cream\nT2\tSentence 0 10\n';
const SAMPLES = {
  jsonl: `${RECORD}\n${RECORD}\n`,
  json: `[${RECORD},\n${RECORD}]`,
  lines: 'It rains.\nStay in.\n\n下雨了。\n',
  csv: 'id,text,words\n1,"a, ""b""","a , ""b"""\n2,"c\nd",c d\n',
  tsv: 'id\tText\n1\tice_cream !\n\t"hot|dog"\n',
  conllu: `# text = du pain\n${['1-2\tdu', '1\tde', '2\tle', '3\tpain'].map((row) => `${row}${'\t_'.repeat(8)}\n`).join('')}`,
  iob2: 'ice\tB_W\ncream\tI_W\n!\tO\n\n#\tO\n',
  bmes: '图 B\n书 M\n馆 E\n。 S\n',
  brat: 'ice cream! More\nof it, and more.',
  spaced: 'ice_cream !\n我们 来 了\n',
  tagged: '20260101-01-001/m [ice_cream/n !/w]nt\n我/B 们/E\n',
  barred: 'It |rains|.\n我们|来|了\n',
  slashed: '我们/ 来/ 了\na/b///c\n',
};

const noise = fc.oneof(
  fc.constantFrom(...'\n\r\t\v "#,;|/_-.01[]{}\\\ufeff\u3000\u0085\u2028𐌰', '\ud800', '', 'null', 'text'),
  fc.string({ unit: 'binary', maxLength: 3 }),
  fc.constantFrom(...Object.values(SAMPLES).flatMap((sample) => sample.split(/(?<=\n)/))),
);

const damaged = (sample) =>
  fc
    .array(fc.tuple(fc.nat(sample.length), fc.nat(4), noise), { maxLength: 4 })
    .map((edits) =>
      edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), sample),
    );

function unlessRefused(action) {
  try {
    return action();
  } catch (error) {
    if (error instanceof TshegError) return undefined;
    throw error;
  }
}

test.each(CORPUS_FORMATS)('damaged %s', (own) => {
  const options = fc.record({
    pack: fc.nat(PACKS.length - 1),
    format: fc.oneof(fc.constantFrom(own, undefined), fc.constantFrom(own, ...CORPUS_FORMATS)),
    file: fc.constantFrom('a.txt', `a.${own}`),
    level: fc.constantFrom('words', 'sentences', undefined),
    annotations: own === 'brat' ? damaged(ANNOTATIONS) : fc.constant(undefined),
  });
  let read = 0;
  const property = fc.property(damaged(SAMPLES[own]), options, (text, chosen) => {
    const pack = PACKS[chosen.pack];
    for (const document of unlessRefused(() => readCorpus(text, { ...chosen, pack })) ?? []) {
      const level = chosen.level ?? (document.words ? 'words' : 'sentences');
      expect(goldSpans(document, level).length).toBeGreaterThan(0);
      unlessRefused(() => checkLabelled([document], { pack, level }));
      read++;
    }
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
  expect(read).toBeGreaterThan(50);
});

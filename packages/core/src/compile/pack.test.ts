import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createSegmenter, TshegError } from '../index.js';
import { errorOf, toyPack } from '../testing/toy.js';

const START = "candidates: '\\.'\n";
const compile = (yaml, more) => toyPack({ 'sentences.yaml': START + yaml, ...more });

describe('a mistake is reported with its file, its line and what to do', () => {
  test.each([
    ['rules:\n  - name: a\n   boundary: true', 4, 'not valid YAML'],
    ['\ntemplate: {}', 3, 'Did you mean "templates"?'],
    [
      'rules:\n  - { name: a, boundary: true }\n  - { name: b, boundry: true }',
      4,
      'Did you mean "boundary"?',
    ],
    ['rules:\n  - name: a', 3, '"boundary" is missing'],
    ['rules:\n  - name: a\n    boundary: maybe', 4, 'must be true or false'],
    ['rules:\n  - name: a\n    in: lists/no.txt\n    boundary: true', 4, '"lists/no.txt" does not exist'],
    ['rules:\n  - { name: a, standard: old, boundary: true }', 3, 'Unknown standard "old"'],
    ['rules:\n  - { name: a, inside: "(", boundary: true }', 3, 'Unknown opening bracket'],
    ["patterns:\n  digit: '\\d'\n  two: '{{digt}}'", 4, 'Did you mean "digit"?'],
    ["patterns:\n  open: '(a'", 3, 'Unterminated group'],
    ["patterns:\n  a: x\n  b: '[{{a}}]'", 4, 'cannot stand inside'],
    ["patterns:\n  a: '{{b}}'\n  b: '{{a}}'", 3, 'a → b → a'],
    ['include: [number]', 2, 'Did you mean "numbers"?'],
    ['templates:\n  A: text(-1)\n  B:\n    - text(1)\n    - txet(2)', 6, 'Did you mean "text"?'],
    ['templates:\n  A: text', 3, 'such as text(-1)'],
    ['templates:\n  A: text(clase)', 3, 'Did you mean "clause"?'],
    ['templates: { A: text(1) }\nuse: B', 3, 'Unknown template or set "B"'],
    ['sets:\n  A: [A]', 3, 'contains itself'],
    ['attributes:\n  x: { count: a, extract: b }', 3, 'exactly one of'],
    ['training:\n  iterations: 0', 3, '>=1'],
  ])('%j', (yaml, line, message) => {
    const error = errorOf(() => compile(yaml));
    expect(error).toBeInstanceOf(TshegError);
    expect(error.message).toContain(`sentences.yaml:${line}: `);
    expect(error.message).toContain(message);
  });

  test.each([
    ['templates: { A: text(5) }', '4 units'],
    ['templates: { A: wordLength(0) }', 'wordLength(word)'],
    ['templates: { A: text(word-1) }\ntraining: { algorithm: crf }', 'A CRF cannot use "A"'],
    ['rules: [{ name: a }]', '"at", a "match" or both'],
  ])('in words.yaml, %j', (yaml, message) => {
    expect(() => toyPack({ 'words.yaml': yaml })).toThrow(message);
  });

  test('a missing or newer pack.yaml', () => {
    expect(() => toyPack({ 'pack.yaml': undefined })).toThrow('A pack needs this file');
    expect(() => compile('', { 'pack.yaml': 'format: 2\ncode: xx\nname: Toy' })).toThrow('Upgrade tsheg');
  });
});

test('a list in place may name files among its words', () => {
  const rules = 'rules: [{ name: a, token: -1, in: [etc, lists/a.txt, lists/b.txt], boundary: false }]';
  const pack = compile(rules, { 'lists/a.txt': 'dr\n', 'lists/b.txt': 'st\n' });
  const sentences = createSegmenter(pack, { mode: 'rules' }).sentences('Dr. A, etc. St. B. C');
  expect(sentences).toEqual(['Dr. A, etc. St. B.', 'C']);
  expect(() => compile(rules)).toThrow('"lists/a.txt" does not exist');
});

describe('limits', () => {
  const chain = (count, link) => Array.from({ length: count }, (_, i) => link(i)).join('\n');

  test.each([
    ['size', `# ${'x'.repeat(2 ** 20)}`],
    ['nesting', `use: ${'['.repeat(40)}${']'.repeat(40)}`],
    ['alias expansion', `a0: &a0 [x]\n${chain(9, (i) => `a${i + 1}: &a${i + 1} [${`*a${i},`.repeat(9)}]`)}`],
    ['an alias inside itself', 'use: &a [*a]'],
    ['grammar depth', `patterns:\n${chain(40, (i) => `  p${i}: '{{p${i + 1}}}'`)}\n  p40: x`],
    ['grammar size', `patterns:\n  p0: x\n${chain(25, (i) => `  p${i + 1}: '{{p${i}}}{{p${i}}}'`)}`],
  ])('%s', (_, yaml) => {
    expect(errorOf(() => compile(yaml))).toMatchObject({ code: 'limit', file: 'sentences.yaml' });
  });
});

test('patterns compose, ignore spacing and comments, and know characters above U+FFFF', () => {
  const pack = toyPack({
    'sentences.yaml': "include: [more.yaml]\ncandidates: '{{wide}} \\# {{wide}}'",
    'more.yaml': 'patterns:\n  wide: |\n    \\p{Script=Gothic} | x  # two choices',
  });
  expect(createSegmenter(pack).sentences('a𐌰#xb x x')).toEqual(['a𐌰#x', 'b x x']);
});

test('a pack saved with a byte-order mark, CRLF, NFD and trailing spaces compiles the same', () => {
  const files = {
    'sentences.yaml': `${START}abbreviations: l.txt\npatterns:\n  p: |\n    é\n    | e\nattributes:\n  x: { extract: '{{p}}' }\ntemplates:\n  A: x(1)\n`,
    'l.txt': '# comment\nété\n\nb # why\n',
  };
  const resave = (text) => `\ufeff${text.normalize('NFD').replaceAll('\n', '  \r\n')}`;
  const saved = toyPack(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, resave(text)])),
  );
  expect(saved).toEqual(toyPack(files));
  expect(saved.sentences.abbreviations).toEqual(['été', 'b']);
});

test('any edit to a pack gives a pack that runs or a typed error', () => {
  const files = {
    'pack.yaml': 'code: xx\nname: Toy\ninclude: [numbers]\nfold: { map: { a: b } }',
    'sentences.yaml': `${START}brackets: '()'\nplaces: { p: { before: 'a+' } }\nrules:\n  - { name: r, after: '{{digits}}', token: 1, in: [a], boundary: true }\nattributes: { n: { count: a, bands: [1] } }\ntemplates: { A: [n(p), text(-1)] }\nsets: { S: [A] }\nuse: S`,
    'words.yaml':
      "units: { runs: ['[a-z]'], affix: s, trailing: '-' }\nrules: [{ name: r, at: a, match: 'a.' }]",
  };
  const inserts = [...'[]{}()*&:,-|\\\'"\n 0', '', '__proto__', 'constructor', 'null', '1e9'];
  const edit = fc.record({
    file: fc.constantFrom(...Object.keys(files)),
    at: fc.nat(400),
    cut: fc.nat(4),
    put: fc.constantFrom(...inserts),
  });
  let ran = 0;
  fc.assert(
    fc.property(edit, ({ file, at, cut, put }) => {
      const from = at % files[file].length;
      try {
        const pack = toyPack({
          ...files,
          [file]: files[file].slice(0, from) + put + files[file].slice(from + cut),
        });
        const segmenter = createSegmenter(pack, { mode: 'rules' });
        for (const level of ['sentences', 'words'])
          expect(segmenter[level]('as-(a.b).1').join('')).toBe('as-(a.b).1');
        ran++;
      } catch (error) {
        if (!(error instanceof TshegError)) throw error;
      }
    }),
    { seed: 3, numRuns: 800 },
  );
  expect(ran).toBeGreaterThan(30);
});

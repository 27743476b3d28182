// Puts a feature in words: `Start 1 vntk 5` becomes what it says about the text.
import type { Evidence, Level } from '@tsheg/core';
import type { Atom } from '@tsheg/core/internal';
import { counted } from '../numbers.js';
import type { Glossary } from '../protocol.js';

/** Our words, and between them the values that come from the text or the pack. */
export type Phrase = (string | { readonly value: string })[];

const PLACES = new Map([
  ['clause', 'The clause before'],
  ['nextClause', 'The clause after'],
  ['previousEnd', 'The end of the previous clause'],
  ['nextEnd', 'The end of the next clause'],
  ['previousMark', 'The previous mark'],
  ['nextMark', 'The next mark'],
  ['bracket', 'The open bracket'],
]);
const ORDINALS = ['', '', '2nd ', '3rd '];
const TAGS: Record<string, string> = { B: 'starts', M: 'is inside', E: 'ends', S: 'is by itself' };
const WORDS: Record<string, string> = {
  path: 'lies, on the likeliest dictionary path, in a word that',
  start: 'starts a word that',
  end: 'ends a word that',
  unit: 'alone',
  pair: 'joined to the next',
};
const CORPORA = new Map([
  ['own', 'the training text'],
  ['other', "another standard's training text"],
]);
/** Dictionary features count no further. */
const LONGEST = '6';

const units = (length: string): string =>
  length === LONGEST ? `${length} or more units` : counted(Number(length), 'unit');

/** A word template's offsets count from the unit on one side of the gap, and a reader counts from the gap. */
function subjectOf({ at }: Atom, level: Level, side: string | undefined): string {
  if (typeof at === 'string') return PLACES.get(at) ?? `The place “${at}”`;
  const offset = level === 'sentences' ? at : side === 'left' ? at - Number(at <= 0) : at + Number(at >= 0);
  if (offset === 0) return 'The mark';
  const nth = ORDINALS[Math.abs(offset)] ?? `${Math.abs(offset)}th `;
  return `The ${nth}${level === 'words' ? 'unit' : 'token'} ${offset < 0 ? 'before' : 'after'}`;
}

function ofWord(word: string, aspect: string, value: string): Phrase {
  if (aspect === 'Pos')
    return value === 'none' ? [`${word} has no part of speech`] : [`${word} is tagged `, { value }];
  if (value === 'none') return [`${word} is in no dictionary`];
  if (aspect === 'Band') {
    // Band b holds the probabilities from e^-2b down to e^-2(b+1).
    const rarity = Number(Math.exp(2 * Number(value) + 1).toPrecision(1));
    return [`${word} comes about once in ${counted(rarity, 'word')}`];
  }
  const [sources, unaccented] = value.split(', ');
  const names = sources.split('+').map((name) => CORPORA.get(name) ?? `the dictionary ${name}`);
  return [
    `${word} is in ${new Intl.ListFormat('en-GB').format(names)}${unaccented ? ', but for its accents' : ''}`,
  ];
}

/** What an attribute that reads the dictionaries says, and which of their words it is about. */
function ofDictionary(
  attribute: string,
  value: string,
  known: string | undefined,
): [Phrase, string] | undefined {
  const [, word, aspect] =
    /^(path|match|start|end|unit|pair)(|Tag|Length|Pos|Band|Sources)$/.exec(attribute) ?? [];
  if (!word) return undefined;
  if (aspect === 'Length')
    return [
      [value === '0' ? `${word}s no dictionary word` : `${word}s a dictionary word of ${units(value)}`],
      word,
    ];
  if (aspect !== '' && aspect !== 'Tag') {
    const isSaid = known === word && value === 'none' && aspect === 'Band';
    return [isSaid ? [] : ofWord(known === word ? 'that word' : WORDS[word], aspect, value), word];
  }
  if (value === 'none') return [['is covered by no dictionary word'], word];
  const size = value.length > 1 && value[0] !== 'S' ? ` of ${units(value.slice(1))}` : '';
  const which =
    word === 'path'
      ? `a word${size} on the likeliest dictionary path`
      : `the longest dictionary match${size && `,${size}`}`;
  return [[`${TAGS[value[0]]} ${which}`], word];
}

function ofText(attribute: string, kind: string | undefined, value: string): Phrase {
  const is = value === 'yes' ? 'is' : 'is not';
  if (kind === 'in') return [`${is} in the list “${attribute}”`];
  if (kind === 'replace') return ['reads ', { value }];
  if (kind === 'count') return [`counts at least ${value} for “${attribute}”`];
  if (kind) return [`has “${attribute}” `, { value }];
  const builtIn: Record<string, Phrase> = {
    text: ['reads ', { value }],
    typed: ['is typed ', { value }],
    length: [`has ${counted(Number(value), 'character')}`],
    abbreviation: [`${is} a known abbreviation`],
    spaced: [`${is} after a space`],
    repeated: [`${is} a repeat of the one before it`],
    guess: value === 'none' ? ['fits no guess of the rules'] : ['fits the guess ', { value }],
    fill: [`is on a ${value} line`],
  };
  return builtIn[attribute] ?? [`has “${attribute}” `, { value }];
}

/** A feature's template, without the side of the gap at which it was read. */
export function templateOf({ template }: Evidence): [name: string, side?: string] {
  const [, name, side] = /^(.*?)(?:@(left|right))?$/s.exec(template) ?? [];
  return [name, side];
}

/** One sentence for each position that the feature reads. */
export function inWords(feature: Evidence, level: Level, { templates, kinds }: Glossary): Phrase {
  const [name, side] = templateOf(feature);
  const atoms = templates.get(name) ?? [];
  if (atoms.length === 0) return ['The odds before any evidence.'];
  const sentences = new Map<string, { clauses: Phrase[]; word?: string }>();
  atoms.forEach((atom, i) => {
    const subject = subjectOf(atom, level, side);
    const sentence = sentences.get(subject) ?? { clauses: [] };
    sentences.set(subject, sentence);
    const [value, kind] = [feature.values[i], kinds.get(atom.attribute)];
    const found =
      kind || level === 'sentences' ? undefined : ofDictionary(atom.attribute, value, sentence.word);
    const clause = value === '' ? ['is missing'] : (found?.[0] ?? ofText(atom.attribute, kind, value));
    sentence.word = found?.[1];
    const isRepeat = sentence.clauses.some((said) => JSON.stringify(said) === JSON.stringify(clause));
    if (clause.length > 0 && !isRepeat) sentence.clauses.push(clause);
  });
  return [...sentences].flatMap(([subject, { clauses }], i) => [
    `${i > 0 ? ' ' : ''}${subject} `,
    ...clauses.flatMap((clause, k) => (k > 0 ? [', and ', ...clause] : clause)),
    '.',
  ]);
}

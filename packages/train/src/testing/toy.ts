// A toy language. A stop after "mr" or "dr" is no boundary, and the rules know only of "mr".
import { compilePack } from '@tsheg/core/compile';

const SENTENCES = `
candidates: '\\.'
abbreviations: [mr]
rules:
  - { name: title, token: -1, in: abbreviations, boundary: false }
otherwise: true
templates: { Last: text(-1), Mark: text(0) }
sets: { good: [Last], blind: [Mark] }
training: { prior: 10 }
`;

const WORDS = `
units: { runs: [] }
templates: { C0: text(0), C1: text(1) }
`;

export function toyPack({ sentences = SENTENCES, words = WORDS, pack = '' } = {}) {
  const files = {
    'pack.yaml': `code: xx\nname: Toy\n${pack}`,
    'sentences.yaml': sentences,
    'words.yaml': words,
  };
  return compilePack({ read: (path) => files[path] });
}

export const ofSentences = (...sentences) => ({ text: sentences.join(' '), sentences });

export const ofWords = (spaced) => ({ text: spaced.replaceAll(' ', ''), words: spaced.split(' ') });

export const stories = (count) =>
  Array.from({ length: count }, (_, i) => ofSentences(`mr. n${i} ran.`, `dr. m${i} sat.`, 'all slept.'));

// Ranking and index size in MiniSearch and Orama. Every paragraph of a set is indexed, and every question asked.
import { create, insertMultiple, search } from '@orama/orama';
import MiniSearch, { type Options } from 'minisearch';
import type { Pack } from 'tsheg';
import { createSearchOptions, createTokenizer } from 'tsheg/search';
import { createUnaccent } from '../../packages/core/src/text/unaccent.js';
import { readGold } from './gold.js';
import { loadPack } from './packs.js';

const CODES = ['vi', 'zh'];
const RANKS = 10;

interface Paragraph {
  readonly id: number;
  readonly text: string;
  readonly queries: readonly string[];
}

type Tokenize = (text: string) => string[];

interface Setup {
  readonly miniSearch: Omit<Options, 'fields'>;
  readonly orama: ReturnType<typeof createTokenizer>;
}

interface Index {
  find(query: string): number[];
  /** How many different terms it has. */
  readonly terms: number;
  /** How many pairs of a term and a paragraph. */
  readonly postings: number;
}

/** The baseline: every lower-cased character or syllable, and every adjacent pair. */
function unitsAndPairs(text: string): string[] {
  const units = text.toLowerCase().match(/\p{sc=Han}|(?:(?!\p{sc=Han})[\p{L}\p{M}\p{N}])+/gu) ?? [];
  return [...units, ...units.slice(1).map((unit, i) => `${units[i]} ${unit}`)];
}

function setupsFor(pack: Pack): Record<string, Setup> {
  const tokenizer = createTokenizer(pack);
  const platform = new Intl.Segmenter(pack.code, { granularity: 'word' });
  // Orama ranks better when it is given each term once, so the others have that advantage too.
  const from = (tokenize: Tokenize): Setup => ({
    miniSearch: { tokenize },
    orama: { ...tokenizer, tokenize: (text) => [...new Set(tokenize(text))] },
  });
  return {
    createSearchOptions: createSearchOptions(pack),
    createTokenizer: from(tokenizer.tokenize),
    'Units and pairs': from(unitsAndPairs),
    'Intl.Segmenter': from((text) =>
      [...platform.segment(text.toLowerCase())].flatMap((word) => (word.isWordLike ? word.segment : [])),
    ),
  };
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

async function inMiniSearch({ miniSearch }: Setup, paragraphs: readonly Paragraph[]): Promise<Index> {
  const index = new MiniSearch<Paragraph>({ fields: ['text'], ...miniSearch });
  index.addAll(paragraphs);
  return {
    find: (query) => index.search(query).map(({ id }) => id),
    terms: index.termCount,
    postings: sum(index.toJSON().index.map(([, fields]) => Object.keys(fields[0]).length)),
  };
}

async function inOrama({ orama }: Setup, paragraphs: readonly Paragraph[], relevance = {}): Promise<Index> {
  const index = create({ schema: { text: 'string' } as const, components: { tokenizer: orama } });
  await insertMultiple(
    index,
    paragraphs.map(({ id, text }) => ({ id: `${id}`, text })),
  );
  const counts = Object.values(index.data.index.tokenOccurrences.text);
  return {
    find: (term) =>
      (search(index, { term, limit: RANKS, relevance }) as { hits: { id: string }[] }).hits.map(({ id }) =>
        Number(id),
      ),
    terms: counts.length,
    postings: sum(counts.filter(Number.isInteger)),
  };
}

const ENGINES: Record<string, typeof inMiniSearch> = {
  MiniSearch: inMiniSearch,
  Orama: inOrama,
  // What the manual advises for prose: a long text is held back less.
  'Orama, b: 0.3': (setup, paragraphs) => inOrama(setup, paragraphs, { b: 0.3 }),
};

/** The mean reciprocal rank of the right paragraph among the first ten, in percent. */
function meanReciprocalRank(
  index: Index,
  paragraphs: readonly Paragraph[],
  retype: (query: string) => string,
): string {
  const ranks = paragraphs.flatMap(({ id, queries }) =>
    queries.map((query) => index.find(retype(query)).slice(0, RANKS).indexOf(id) + 1),
  );
  return ((100 * sum(ranks.map((rank) => rank && 1 / rank))) / ranks.length).toFixed(1);
}

export async function run(codes: string[]): Promise<void> {
  const unknown = codes.find((code) => !CODES.includes(code));
  if (unknown) throw new Error(`No search set for "${unknown}". Known: ${CODES.join(', ')}.`);
  console.log('| Language | Engine | Setup | MRR@10 | Without diacritics | Terms | Postings |');
  console.log('| --- | --- | --- | --- | --- | --- | --- |');
  for (const code of codes.length > 0 ? codes : CODES) {
    const pack = await loadPack(code);
    const lines = readGold(`${code}-search-xquad-dev`).trim().split('\n');
    const paragraphs: Paragraph[] = lines.map((line) => JSON.parse(line));
    const retypings = [(query: string) => query, pack.diacritics && createUnaccent(pack.diacritics)];
    for (const [engine, indexWith] of Object.entries(ENGINES)) {
      for (const [name, setup] of Object.entries(setupsFor(pack))) {
        const index = await indexWith(setup, paragraphs);
        const scores = retypings.map((retype) => retype && meanReciprocalRank(index, paragraphs, retype));
        const sizes = [index.terms, index.postings].map((size) => size.toLocaleString('en'));
        console.log(`| ${[code, engine, name, ...scores, ...sizes].join(' | ')} |`);
      }
    }
  }
}

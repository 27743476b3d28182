import { remove, search } from '@orama/orama';
import MiniSearch from 'minisearch';
import { TshegError } from 'tsheg';
import bo from 'tsheg/bo';
import { createSearchOptions } from 'tsheg/search';
import vi from 'tsheg/vi';
import zh from 'tsheg/zh';
import zhSentences from 'tsheg/zh/sentences';
import { describe, expect, it } from 'vitest';
import { documentsOf, ids, inMiniSearch, inOrama } from './testing/engines.js';

describe("MiniSearch's own features", () => {
  const TEXTS = ['Mèo ngủ trên ghế.', 'Mèo ăn cá.'];
  const options = createSearchOptions(vi);

  it('AND, suggestions, fuzzy search and the wildcard', () => {
    const index = inMiniSearch(options, TEXTS);
    expect(ids(index.search('meo, gh', { combineWith: 'AND' }))).toEqual([0]);
    expect(index.autoSuggest('ghế, mè').map(({ suggestion }) => suggestion)).toEqual(['ghế mèo']);
    expect(ids(index.search('trem', { fuzzy: 1 }))).toEqual([0]);
    expect(index.search(MiniSearch.wildcard).map(({ score }) => score)).toEqual([1, 1]);
  });

  it('removing, saving and loading', () => {
    const index = inMiniSearch(options, TEXTS);
    const loaded = MiniSearch.loadJSON(JSON.stringify(index), { fields: ['text'], ...options.miniSearch });
    expect(loaded.search('meo ngu')).toEqual(index.search('meo ngu'));
    index.removeAll(documentsOf(TEXTS));
    expect(index.termCount).toBe(0);
  });

  it("the caller's searchOptions in the place of ours", () => {
    const miniSearch = { ...options.miniSearch, searchOptions: { prefix: true } };
    expect(ids(inMiniSearch({ miniSearch }, TEXTS).search('trên, c'))).toEqual([1]);
  });

  it('adds up the scores of terms, and does not multiply them by their number', () => {
    const index = inMiniSearch(options, TEXTS);
    const score = (query) => index.search(query).find(({ id }) => id === '0').score;
    expect(score('mèo, ghế.')).toBeCloseTo(score('mèo.') + score('ghế.'));
  });
});

describe("Orama's own features", () => {
  const options = createSearchOptions(vi);

  it('is given each term of a document once', () => {
    const terms = options.orama.tokenize('mèo, mèo, meo', undefined, 'text');
    expect(terms).toHaveLength(2);
  });

  it('all words, exact words, filters and removing', () => {
    const index = inOrama(options, ['meo, ghe', 'meo, ghep']);
    const find = (query) => ids(search(index, query).hits);
    expect(find({ term: 'meo, ghe ', threshold: 0 })).toEqual([0]);
    expect(find({ term: 'ghe', exact: true })).toEqual([0]);
    expect(find({ term: 'meo', where: { text: 'ghep' } })).toEqual([1]);
    remove(index, '0');
    expect(find({ term: 'meo' })).toEqual([1]);
  });
});

describe('offsets', () => {
  it('place each term in the text as it was typed', () => {
    const text = '« Hò\u00ada  BÌNH »'.normalize('NFD');
    const terms = createSearchOptions(vi, { userWords: ['hoà bình'] }).terms(text);
    expect(terms.map(({ term, start, end }) => [term, text.slice(start, end).normalize()])).toEqual([
      ['hoà bình', 'Hò\u00ada  BÌNH'],
      ['hoa binh', 'Hò\u00ada  BÌNH'],
      ['hoà', 'Hò\u00ada'],
      ['hoa', 'Hò\u00ada'],
      ['bình', 'BÌNH'],
      ['binh', 'BÌNH'],
    ]);
  });

  it.each([
    [vi, 'Mèo của tôi, MÈO của anh.', 'của meo', ['Mèo', 'MÈO']],
    [vi, 'Bàn, bán.', 'bán', ['bán']],
    [vi, 'Mèo, nghiêng.', 'nghiêng, m', ['Mèo', 'nghiêng']],
    [vi, 'Mèo.', 'chó', []],
    [zh, '書，圖書館。', '图书', ['圖書']],
    [zh, '書，畫。', '图书', ['書']],
    [bo, 'ཞིང་། མཐར།', 'མཐའ', ['མཐར']],
  ])('highlight the closest matches: %#', (pack, text, query, expected) => {
    const { highlight } = createSearchOptions(pack, { userWords: ['图书', '图书馆'] });
    expect(highlight(text, query).map(({ start, end }) => text.slice(start, end))).toEqual(expected);
  });
});

it.each([
  [() => createSearchOptions(zhSentences), /no words level/],
  [() => createSearchOptions('zh'), /Expected a language pack/],
  [() => createSearchOptions(zh, null), /must be an object/],
  [() => createSearchOptions(zh, { stopwords: [] }), /Did you mean "stopWords"/],
  [() => createSearchOptions(zh, { stopWords: '的' }), /array of strings, or false/],
  [() => createSearchOptions(bo, { splitAffixes: 'no' }), /splitAffixes/],
  [() => createSearchOptions(zh).highlight('猫'), /must be a string, not undefined/],
  [() => createSearchOptions(zh).terms(5), /must be a string, not number/],
])('refuses bad input: %#', (action, message) => {
  expect(action).toThrow(TshegError);
  expect(action).toThrow(message);
});

it("leaves search out of a pack's sentences entry", () => {
  expect([zh, zhSentences].map((pack) => 'search' in pack)).toEqual([true, false]);
});

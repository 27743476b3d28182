import { search } from '@orama/orama';
import bo from 'tsheg/bo';
import { createSearchOptions } from 'tsheg/search';
import vi from 'tsheg/vi';
import zh from 'tsheg/zh';
import { describe, expect, it } from 'vitest';
import released from '../compatibility/format-1/built/index.js';
import { ids, inMiniSearch, inOrama } from './testing/engines.js';

const ENGINES = {
  MiniSearch: (options, texts) => (query) => ids(inMiniSearch(options, texts).search(query)),
  Orama: (options, texts) => (term) => ids(search(inOrama(options, texts), { term }).hits),
};

describe.each(Object.entries(ENGINES))('%s', (_, indexWith) => {
  const finder = (pack, texts, settings) => indexWith(createSearchOptions(pack, settings), texts);

  it('finds a word inside a longer one, in either script', () => {
    const find = finder(zh, ['他在医院工作。', '中华人民共和国成立了。'], { userWords: ['中华人民共和国'] });
    expect(['人民', '醫院', '共和'].map(find)).toEqual([[1], [0], [1]]);
  });

  it('ranks a word above its scattered parts', () => {
    const find = finder(zh, ['书，图。', '我们去借图书。'], { userWords: ['图书'] });
    expect(find('图书')).toEqual([1, 0]);
  });

  describe('stop words', () => {
    const TEXTS = ['猫，的', '狗，的', '鱼'];

    it('are left out of a query, unless it has no others', () => {
      const find = finder(zh, TEXTS);
      expect(find('猫 的')).toEqual([0]);
      expect(find('的').sort()).toEqual([0, 1]);
    });

    it('can be turned off, or replaced by a list that is typed in any way', () => {
      expect(finder(zh, TEXTS, { stopWords: false })('猫 的')).toEqual([0, 1]);
      expect(finder(zh, TEXTS, { stopWords: ['貓'] })('猫 鱼')).toEqual([2]);
      expect(finder(zh, TEXTS, { stopWords: ['貓'] })('鱼 的')).toHaveLength(3);
      expect(finder(vi, ['hoà', 'mèo'], { stopWords: ['HÒA'.normalize('NFD')] })('hoà, mèo')).toEqual([1]);
    });

    it.each([
      ['cua', 'Tôi ăn cua.'],
      ['cho', 'Chó sủa.'],
      ['do', 'Áo đỏ.'],
    ])('do not hide %o, which is spelt like one without its diacritics', (word, text) => {
      expect(finder(vi, ['Mèo ngủ.', text])(`mèo, ${word}.`)).toContain(1);
    });
  });

  describe('Vietnamese', () => {
    it('finds accented text without diacritics, and the other way round', () => {
      const find = finder(vi, ['Đường phố Hà Nội.', 'Trời mưa.', 'meo ngu']);
      expect(['duong pho', 'HA NOI', 'troi mưa', 'mèo.'].map(find)).toEqual([[0], [0], [1], [2]]);
    });

    it.each(['', '.'])('prefers the exact match of an accented query that ends in %o', (end) => {
      const find = finder(vi, ['Bàn, bàn, bàn gỗ.', 'Họ bán gạo, muối, trứng.', 'Bạn tốt.']);
      expect(['bàn', 'bán', 'bạn'].map((query) => find(query + end)[0])).toEqual([0, 1, 2]);
    });

    it('takes i and y alike only where both are in use', () => {
      const find = finder(vi, ['Mỹ', 'lí', 'tay']);
      expect(['Mĩ.', 'lý.', 'tai.'].map(find)).toEqual([[0], [1], []]);
    });
  });

  describe('Tibetan', () => {
    it.each([
      ['རྒྱལ་པོ', ['རྒྱལ་པོའི', 'རྒྱལ་པོས', 'རྒྱལ་པོར', 'རྒྱལ་པོའོ', 'རྒྱལ་པོའམ', 'རྒྱལ་པོའང']],
      ['ང', ['ངའི', 'ངས', 'ངར', 'ངའིས']],
      ['མཐའ', ['མཐར', 'མཐའི', 'མཐས', 'མཐའོ']],
      ['དགའ', ['དགར', 'དགའི']],
      ['གྲྭ', ['གྲྭར', 'གྲྭའི', 'གྲ']],
      ['ཁམས', ['ཁཾས']],
      ['ལེགས', ['ལེཊ']],
      ['མི', ['མྱི', 'མ\u0f80']],
      ['གྱུར', ['གྱུརད']],
      ['པཎ', ['པན']],
      ['༢༠༢༤', ['2024']],
    ])('%s and each of %o find each other', (word, forms) => {
      for (const form of forms) {
        expect(finder(bo, ['ཞིང་།', `${form}།`])(`${word}།`), form).toEqual([1]);
        expect(finder(bo, ['ཞིང་།', `${word}།`])(`${form}།`), form).toEqual([1]);
      }
    });

    it.each([
      ['ཆོ', 'ཆོས'],
      ['དག', 'དགའ'],
      ['ཁང', 'ཁངས'],
      ['དཀའ', 'དཀར'],
    ])('%s does not find %s, which is another word', (word, other) => {
      expect(finder(bo, [`${other}།`])(`${word}།`)).toEqual([]);
    });

    it('prefers the form that was asked for', () => {
      expect(finder(bo, ['ཁོར།', 'ཁོས།'])('ཁོས།')).toEqual([1, 0]);
    });
  });

  describe('while typing', () => {
    it.each([
      [vi, 'Thành phố Hòa Bình', ['Thành phố Hòa Bình', 'thanh pho hoa binh']],
      [zh, '用JavaScript写搜索引擎', ['搜索引擎', 'javascript']],
      [bo, 'བཀྲ་ཤིས་བདེ་ལེགས།', ['བཀྲ་ཤིས་བདེ་ལེགས']],
    ])('finds the text at every keystroke: %#', (pack, text, queries) => {
      const find = finder(pack, ['404', text]);
      for (const query of queries) {
        for (let i = 1; i <= query.length; i++) expect(find(query.slice(0, i)), `${i}`).toEqual([1]);
      }
    });

    it('completes only the last word, and not after a space', () => {
      const find = finder(vi, ['mèo', 'nghiêng']);
      expect(['mèo ngh', 'ngh mèo', 'ngh '].map(find)).toEqual([[0, 1], [0], []]);
    });

    it('ranks the words that are finished above many that only start alike', () => {
      const find = finder(vi, ['Cửa hàng bán hoa tươi ở Hà Nội.', 'Cái bàn gỗ của ông Nguyễn Văn Hòa.']);
      expect(find('nguyen van h')).toEqual([1, 0]);
    });
  });

  it('finds nothing for a query without words, and copes with the names of built-in properties', () => {
    const find = finder(vi, ['constructor', '', 'mèo']);
    expect(['?!', ' ', 'constructor', 'toString'].map(find)).toEqual([[], [], [0], []]);
  });

  it('works with a pack that says nothing about search', () => {
    expect(finder(released, ['One two.', 'Three.'])('TWO')).toEqual([0]);
    expect(
      finder({ ...bo, search: undefined }, ['ཞིང་།', 'རྒྱལ་པོའི་'], { userWords: ['རྒྱལ་པོ'] })('རྒྱལ་པོ།'),
    ).toEqual([1]);
  });
});

import { create, insertMultiple, search } from '@orama/orama';
import MiniSearch from 'minisearch';
import bo from 'tsheg/bo';
import { createTokenizer } from 'tsheg/search';
import vi from 'tsheg/vi';
import zh from 'tsheg/zh';
import zhSentences from 'tsheg/zh/sentences';
import { describe, expect, it } from 'vitest';

const terms = (pack, text, options) => createTokenizer(pack, options).tokenize(text);

describe('terms', () => {
  it('are folded, and leave out punctuation and symbols', () => {
    expect(terms(zh, '「學習」，ＧＰＵ！ = 3.5 👍')).toEqual(['学习', 'gpu', '3.5', '👍']);
    expect(terms(vi, '(TP.)', { userWords: ['TP.'] })).toEqual(['tp']);
    expect(terms(zh, ' 。\u200b\n')).toEqual([]);
  });

  it.each(['hòa bình', 'HOÀ BÌNH', 'hòa\u00a0 bì\u00adnh', 'hòa bình'.normalize('NFD')])(
    'are the same however %o is typed',
    (text) => expect(terms(vi, text, { userWords: ['hoà bình'] })).toEqual(['hoà bình']),
  );

  it('keep one tsheg between syllables and none at the end', () => {
    for (const text of ['བཀྲ་ཤིས་', 'བཀྲ་ཤིས།', 'བཀྲ༌་ཤིས༌']) {
      expect(terms(bo, text, { userWords: ['བཀྲ་ཤིས'] })).toEqual(['བཀྲ་ཤིས']);
    }
  });

  it('give a fused affix as it is spelt', () => {
    expect(terms(bo, 'རྒྱལ་པོའི་', { userWords: ['རྒྱལ་པོ'] })).toEqual(['རྒྱལ་པོ', 'འི']);
  });

  it.each([
    [zh, '中華人民共和國', ['中华', '人民', '共和国', '国'], ['民共']],
    [vi, 'Trí tuệ nhân tạo', ['trí tuệ', 'nhân tạo', 'trí'], ['tuệ nhân']],
    [bo, 'སངས་རྒྱས་ཆོས་ལུགས་', ['སངས་རྒྱས', 'ཆོས་ལུགས', 'ཆོས'], ['ས', 'ཆོ', 'རྒྱས་ཆོས']],
  ])('include the shorter words inside a long one, if fine: %#', (pack, word, present, absent) => {
    const [whole, ...parts] = terms(pack, word, { userWords: [word], fine: true });
    expect([whole]).toEqual(terms(pack, word, { userWords: [word] }));
    expect(parts).toEqual(expect.arrayContaining(present));
    for (const term of [whole, ...absent]) expect(parts).not.toContain(term);
  });

  it('refuse a pack without words, a misspelt option and a field that is not text', () => {
    expect(() => createTokenizer(zhSentences)).toThrow(/no words level/);
    expect(() => createTokenizer(zh, { fien: true })).toThrow(/Did you mean "fine"/);
    expect(() => terms(zh, 5)).toThrow(/must be a string/);
  });
});

const ENGINES = {
  MiniSearch(pack, documents, options) {
    const index = new MiniSearch({
      fields: ['text'],
      tokenize: createTokenizer(pack, options).tokenize,
      searchOptions: { tokenize: createTokenizer(pack).tokenize },
    });
    index.addAll(documents);
    return (query) => index.search(query).map(({ id }) => id);
  },
  Orama(pack, documents, options) {
    const tokenizer = createTokenizer(pack, options);
    const index = create({ schema: { text: 'string' }, components: { tokenizer } });
    insertMultiple(index, documents);
    return (term) => search(index, { term }).hits.map(({ id }) => id);
  },
};

describe.each(Object.entries(ENGINES))('%s', (_, indexWith) => {
  const finder = (pack, texts, options) =>
    indexWith(
      pack,
      texts.map((text, i) => ({ id: `${i}`, text })),
      options,
    );

  it.each([
    [zh, ['我們喜歡學習音樂。', '他在医院工作。'], ['学习', '醫院']],
    [vi, ['Chúng tôi yêu hoà bình.', 'Cô ấy học văn hóa.'], ['hòa bình', 'VĂN HOÁ']],
    [bo, ['སློབ་མའི་དེབ་གསར་པ་རེད།', 'ཁོང་དགེ་རྒན་ཡིན།'], ['སློབ་མ', 'དགེ་རྒན།']],
  ])('finds each document by its query, and no other: %#', (pack, texts, queries) => {
    expect(queries.map(finder(pack, texts))).toEqual([['0'], ['1']]);
  });

  it('finds a word inside a longer one only if fine', () => {
    const texts = ['中华人民共和国成立了。', '他在医院工作。'];
    const userWords = ['中华人民共和国'];
    expect(finder(zh, texts, { userWords })('人民')).toEqual([]);
    expect(finder(zh, texts, { userWords, fine: true })('人民')).toEqual(['0']);
  });
});

it('a noun is found inside a set phrase with a genitive', () => {
  const index = new MiniSearch({ fields: ['text'], tokenize: createTokenizer(bo).tokenize });
  index.addAll([
    { id: 1, text: 'རྒྱལ་པོའི་ཕོ་བྲང་' },
    { id: 2, text: 'སློབ་གྲྭ' },
  ]);
  expect(index.search('རྒྱལ་པོ').map(({ id }) => id)).toEqual([1]);
});

it('a word that spans a wrapped line has no line break in its term', () => {
  expect(terms(vi, 'các em học\r\nsinh', { lineBreaks: 'auto' })).toContain('học sinh');
  expect(terms(zh, '我们去图书\n馆', { lineBreaks: 'auto' })).toContain('图书馆');
});

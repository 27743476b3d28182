import { createSegmenter, TshegError } from 'tsheg';
import bo from 'tsheg/bo';
import { createIntlSegmenter } from 'tsheg/intl';
import vi from 'tsheg/vi';
import viSentences from 'tsheg/vi/sentences';
import zh from 'tsheg/zh';
import { afterEach, describe, expect, it } from 'vitest';

const Platform = Intl.Segmenter;
const Ours = createIntlSegmenter([vi, bo, zh]);

const cut = (Segmenter, locale, granularity, text) =>
  [...new Segmenter(locale, { granularity }).segment(text)].map(({ segment }) => segment);

/** The same call on both classes has the same result, or throws the same kind of error. */
function expectAlike(use) {
  const outcome = (Segmenter) => {
    try {
      return { value: use(Segmenter) };
    } catch (error) {
      return { thrown: error.constructor };
    }
  };
  expect(outcome(Ours)).toStrictEqual(outcome(Platform));
}

afterEach(() => {
  Intl.Segmenter = Platform;
});

describe("has the platform's shape", () => {
  // Both cut these alike, so any difference is one of shape.
  const TEXTS = ['', ' ', '\n\n', '  Ai?  Tôi!\r\n\r\n\tĐi,\u00a0\u00a0ăn 12 👍🏽!  \n  ', 'Ai?\u2029Tôi! '];

  describe.each(['word', 'sentence', 'grapheme'])('by %s', (granularity) => {
    const segments = (Segmenter, text) => new Segmenter('vi', { granularity }).segment(text);

    it.each([...TEXTS, undefined, null, 12, Symbol('text')])('segments %o, as often as asked', (text) => {
      expectAlike((Segmenter) => {
        const found = segments(Segmenter, text);
        return [...found, ...found].map(Object.entries);
      });
    });

    it.each(TEXTS)('finds the segment containing each index of %o', (text) => {
      const odd = [-1, -0.5, 2.9, '7', Number.NaN, undefined, null, Number.POSITIVE_INFINITY, 1n];
      for (const index of [...odd, ...Array(text.length + 1).keys()]) {
        expectAlike((Segmenter) => segments(Segmenter, text).containing(index));
      }
    });
  });

  it.each([
    [undefined, undefined],
    ['VI', {}],
    ['zh-Hant', { granularity: 'word' }],
    ['vi-u-nu-latn', { granularity: 'sentence', localeMatcher: 'lookup' }],
    [new Intl.Locale('bo'), { granularity: 'word' }],
    [['qaa', 'zh', 'en'], { granularity: 'word' }],
    [['en', 'zh'], { granularity: 'word' }],
    ['not a tag', {}],
    [null, {}],
    ['vi', null],
    ['vi', 'word'],
    ['vi', { granularity: 'words' }],
    ['vi', { localeMatcher: 'nearest' }],
  ])('resolves or refuses %o with %o', (locales, options) => {
    expectAlike((Segmenter) => new Segmenter(locales, options).resolvedOptions());
  });

  it.each([[['bo', 'qaa', 'EN', 'zh-TW']], [undefined], ['not a tag']])(
    'says which of %o it supports',
    (tags) => {
      expectAlike((Segmenter) => Segmenter.supportedLocalesOf(tags));
    },
  );

  it('has the same members', () => {
    expectAlike((Segmenter) => new Set(Reflect.ownKeys(Segmenter.prototype)));
    expectAlike((Segmenter) => [String(new Segmenter('vi')), Object.keys(new Segmenter('vi'))]);
    expectAlike((Segmenter) => Segmenter('vi'));
  });
});

describe('chooses who segments', () => {
  const STUDENTS = 'Học sinh đi học.';

  it.each([
    ['vi-VN', vi, 'TS. Lan dạy học sinh. Trời mưa.'],
    ['bo', bo, 'ང་སློབ་གྲྭར་འགྲོ་གི་ཡིན། ཁོང་དགེ་རྒན་རེད།'],
    ['zh-Hant-TW', zh, '我們在學習自然語言處理。天亮了。'],
  ])('the pack for %s', (locale, pack, text) => {
    for (const granularity of ['word', 'sentence']) {
      const segments = cut(Ours, locale, granularity, text);
      expect(segments.join('')).toBe(text);
      expect(segments.map((segment) => segment.trim()).filter(Boolean)).toEqual(
        createSegmenter(pack)[`${granularity}s`](text),
      );
    }
  });

  it('the platform for another locale, or a level that the pack lacks', () => {
    const bySyllable = cut(Platform, 'vi', 'word', STUDENTS);
    expect(cut(Ours, ['qaa', 'vi'], 'word', STUDENTS)[0]).toBe('Học sinh');
    expect(cut(Ours, ['en', 'vi'], 'word', STUDENTS)).toEqual(bySyllable);
    expect(cut(createIntlSegmenter([viSentences]), 'vi', 'word', STUDENTS)).toEqual(bySyllable);
  });

  it("with each pack's options", () => {
    const Segmenter = createIntlSegmenter([vi], { vi: { userWords: ['học sinh đi'] } });
    expect(cut(Segmenter, 'vi', 'word', STUDENTS)[0]).toBe('Học sinh đi');
    expect(() => createIntlSegmenter([vi], { mode: 'rules' })).toThrow(/Unknown pack code "mode"/);
    expect(() => createIntlSegmenter(vi)).toThrow(/array of language packs/);
  });

  it("once it has taken the platform's place", () => {
    Intl.Segmenter = createIntlSegmenter([vi]);
    expect(cut(Intl.Segmenter, 'en', 'word', 'a b')).toEqual(['a', ' ', 'b']);
  });

  it('on a platform that has none', () => {
    Intl.Segmenter = undefined;
    const Segmenter = createIntlSegmenter([vi]);
    expect(Segmenter.supportedLocalesOf(['en', 'vi'])).toEqual(['vi']);
    expect(cut(Segmenter, 'vi', 'word', STUDENTS)[0]).toBe('Học sinh');
    expect(() => new Segmenter('vi')).toThrow(TshegError);
  });
});

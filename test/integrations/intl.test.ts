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

  it.each([null, 'lookup', 1, { localeMatcher: 'nearest' }])(
    'takes or refuses %o when it says so',
    (options) => {
      expectAlike((Segmenter) => Segmenter.supportedLocalesOf('vi', options));
    },
  );

  it('has the same members', () => {
    expectAlike((Segmenter) => new Set(Reflect.ownKeys(Segmenter.prototype)));
    expectAlike((Segmenter) => [String(new Segmenter('vi')), Object.keys(new Segmenter('vi'))]);
    expectAlike((Segmenter) => Segmenter('vi'));
  });
});

describe.each(['word', 'sentence'])("has the platform's objects, by %s", (granularity) => {
  const segmenter = (Segmenter) => new Segmenter('vi', { granularity });
  const segments = (Segmenter) => segmenter(Segmenter).segment('Ai? Tôi! Đi.');
  const iterator = (Segmenter) => segments(Segmenter)[Symbol.iterator]();
  const { getPrototypeOf } = Object;
  const OBJECTS = {
    class: (Segmenter) => Segmenter,
    prototype: (Segmenter) => Segmenter.prototype,
    segmenter,
    segments,
    "segments' prototype": (Segmenter) => getPrototypeOf(segments(Segmenter)),
    iterator,
    "iterator's prototype": (Segmenter) => getPrototypeOf(iterator(Segmenter)),
    step: (Segmenter) => iterator(Segmenter).next(),
    segment: (Segmenter) => segments(Segmenter).containing(0),
    options: (Segmenter) => segmenter(Segmenter).resolvedOptions(),
  };

  const shown = (value) =>
    typeof value === 'function'
      ? { name: value.name, length: value.length, constructs: 'prototype' in value }
      : String(value);
  const propertiesOf = (object) =>
    new Map(
      Reflect.ownKeys(object).map((key) => {
        const { value, ...attributes } = Object.getOwnPropertyDescriptor(object, key);
        return [key, { value: shown(value), ...attributes }];
      }),
    );

  it.each(Object.keys(OBJECTS))('every property of the %s', (name) => {
    expect(propertiesOf(OBJECTS[name](Ours))).toStrictEqual(propertiesOf(OBJECTS[name](Platform)));
  });

  it.each(['prototype', "segments' prototype", "iterator's prototype"])('what the %s inherits', (name) => {
    expect(getPrototypeOf(OBJECTS[name](Ours))).toBe(getPrototypeOf(OBJECTS[name](Platform)));
  });

  it.each([
    ['prototype', 'segment'],
    ['prototype', 'resolvedOptions'],
    ["segments' prototype", 'containing'],
    ["segments' prototype", Symbol.iterator],
    ["iterator's prototype", 'next'],
  ])('a method of the %s refuses another receiver: %s', (name, method) => {
    for (const receiver of [undefined, 1, {}, OBJECTS[name](Ours)]) {
      for (const index of [0, -1])
        expect(() => OBJECTS[name](Ours)[method].call(receiver, index)).toThrow(TypeError);
    }
  });

  it('an iterator that goes on after it was left, and stays done', () => {
    expectAlike((Segmenter) => {
      const steps = iterator(Segmenter);
      const [first] = steps;
      return [String(steps), first, steps.next(), [...steps], steps.next(), steps.next()];
    });
  });

  it('iterators that do not disturb each other', () => {
    expectAlike((Segmenter) => {
      const found = segments(Segmenter);
      const pairs = [];
      for (const outer of found) for (const inner of found) pairs.push([outer, inner, found.containing(1)]);
      return pairs;
    });
  });

  it('a class that can be extended', () => {
    expectAlike((Segmenter) => {
      class Extended extends Segmenter {}
      return [segmenter(Extended) instanceof Extended, [...segments(Extended)]];
    });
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

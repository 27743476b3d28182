import { TextSplitter } from '@langchain/textsplitters';
import fc from 'fast-check';
import { createSegmenter, TshegError } from 'tsheg';
import bo from 'tsheg/bo';
import boSentences from 'tsheg/bo/sentences';
import { createChunker } from 'tsheg/chunks';
import vi from 'tsheg/vi';
import viSentences from 'tsheg/vi/sentences';
import zh from 'tsheg/zh';
import zhSentences from 'tsheg/zh/sentences';
import { describe, expect, it } from 'vitest';

const texts = (pack, options, text) =>
  createChunker(pack, options)
    .chunks(text)
    .map((chunk) => chunk.text);

const FOUR = '天亮了。鸟叫了。我醒了。他走了。';
const LONG = '我们今天在北京大学学习自然语言处理，明天去“上海博物馆”参观展览。';

describe('chunks', () => {
  it('packs whole sentences, and gives their offsets', () => {
    expect(createChunker(zh, { size: 10 }).chunks(` ${FOUR}`)).toEqual([
      { text: '天亮了。鸟叫了。', start: 1, end: 9 },
      { text: '我醒了。他走了。', start: 9, end: 17 },
    ]);
  });

  it('repeats the whole sentences that fit in the overlap', () => {
    expect(texts(zh, { size: 8, overlap: 5 }, FOUR)).toEqual([
      '天亮了。鸟叫了。',
      '鸟叫了。我醒了。',
      '我醒了。他走了。',
    ]);
    expect(texts(zh, { size: 8, overlap: 3 }, FOUR)).toHaveLength(2);
  });

  it("measures whole slices with the caller's function", () => {
    const withTwoSpecialTokens = (text) => Buffer.byteLength(text) + 2;
    expect(texts(zh, { size: 26, length: withTwoSpecialTokens }, FOUR)).toHaveLength(2);
    expect(texts(zh, { size: 25, length: withTwoSpecialTokens }, FOUR)).toHaveLength(4);
  });

  it.each([7, 8, 9, 10, 11, 12])('cuts a sentence longer than %i between words', (size) => {
    const starts = createSegmenter(zh)
      .spans(LONG, 'words')
      .map(({ start }) => start);
    for (const { text, start } of createChunker(zh, { size }).chunks(LONG)) {
      expect(starts).toContain(start);
      expect(text).not.toMatch(/^[，。”]|“$/);
    }
  });

  describe.each([
    ['whole packs', { vi, zh, bo }],
    ['sentences entries', { vi: viSentences, zh: zhSentences, bo: boSentences }],
  ])('cuts a long sentence between clauses first: %s', (_, packs) => {
    it.each([
      ['zh', 14, ['天亮了以后，', '我们一起去公园里散步。']],
      ['zh', 12, ['他说“走吧，”', '我们就一起出门了。']],
      ['zh', 14, ['买了苹果,', '还有3,000个梨子。']],
      ['vi', 40, ['Theo ông Nam, ', 'giá tăng 1,5 lần ở TP. Huế lúc 10:30.']],
      ['vi', 36, ['Nếu "cần," ', 'hãy xem https://a.vn/x?a=1,b nhé.']],
      ['bo', 34, ['༄༅། །ཆར་པ་བབས་ནས། །', 'ང་ཚོ་ནང་ལ་བསྡད་པ་ཡིན།']],
      // The shad is left out after ག.
      ['bo', 30, ['ཀུ་ཤུ་དང་ལུག ', 'ར་མ་བཅས་ཉོས་པ་ཡིན།']],
    ])('%s, %i: %o', (code, size, clauses) => {
      expect(texts(packs[code], { size }, clauses.join(''))).toEqual(clauses.map((clause) => clause.trim()));
    });
  });

  it('packs clauses together, and cuts between words only the one that is too long', () => {
    const chunks = texts(vi, { size: 20 }, 'Một, hai, rồi mèo chó gà vịt lợn bò, ba.');
    expect(chunks).toHaveLength(3);
    expect(chunks[0]).toBe('Một, hai,');
    expect(chunks[2]).toMatch(/bò, ba\.$/);
  });

  it('does not take a comma inside a word for a pause', () => {
    const options = { size: 14, userWords: ['一不做，二不休'] };
    expect(texts(zh, options, '他们决定一不做，二不休地干下去。').join('|')).toContain('一不做，二不休');
  });

  it('gives the same chunks when it waits for each length', async () => {
    const options = { size: 30, overlap: 12 };
    const waiting = createChunker(zh, { ...options, length: async (text) => Buffer.byteLength(text) });
    const direct = createChunker(zh, { ...options, length: (text) => Buffer.byteLength(text) });
    expect(await waiting.chunksAsync(FOUR + LONG)).toEqual(direct.chunks(FOUR + LONG));
    await expect(waiting.chunksAsync(5)).rejects.toThrow(/must be a string/);
    await expect(createChunker(zh, { size: 5, length: async () => 'x' }).chunksAsync(FOUR)).rejects.toThrow(
      /not "x"/,
    );
  });

  it('starts a new chunk for a sentence that is too long', () => {
    expect(texts(zh, { size: 12 }, `天亮了。${LONG}`)[0]).toBe('天亮了。');
  });

  it('cuts a word that is too long between graphemes, and never inside one', () => {
    expect(texts(vi, { size: 5 }, 'e\u0302'.repeat(3))).toEqual(['e\u0302e\u0302', 'e\u0302']);
    expect(texts(vi, { size: 2 }, '👨‍👩‍👧🇻🇳')).toEqual(['👨‍👩‍👧', '🇻🇳']);
  });

  it('cuts after punctuation when the pack has no word level', () => {
    expect(texts(zhSentences, { size: 8 }, '天亮了以后，鸟就叫了。')).toEqual(['天亮了以后，', '鸟就叫了。']);
    expect(texts(boSentences, { size: 10 }, 'བཀྲ་ཤིས་བདེ་ལེགས།')).toEqual(['བཀྲ་ཤིས་', 'བདེ་ལེགས།']);
  });

  it("takes the segmenter's options", () => {
    const wrapped = 'Trời mưa. Tôi\nở nhà.';
    expect(texts(vi, { size: 14 }, wrapped)).toEqual(['Trời mưa. Tôi', 'ở nhà.']);
    expect(texts(vi, { size: 14, lineBreaks: 'soft' }, wrapped)).toEqual(['Trời mưa.', 'Tôi\nở nhà.']);
  });

  it('measures each character a few times only, however large the chunks', () => {
    const text = FOUR.repeat(5000);
    let measured = 0;
    const length = (slice) => {
      measured += slice.length;
      return slice.length;
    };
    expect(texts(zhSentences, { size: 30_000, length }, text)).toHaveLength(3);
    expect(measured).toBeLessThan(30 * text.length);
  });

  it.each([
    [undefined, /must be an object/],
    [{}, /size must be a number above 0, not undefined/],
    [{ size: '5' }, /not "5"/],
    [{ size: Number.NaN }, /not NaN/],
    [{ size: 5, overlap: 5 }, /less than size \(5\)/],
    [{ size: 5, overlp: 1 }, /Did you mean "overlap"/],
    [{ size: 5, length: 3 }, /must be a function/],
    [{ size: 5, length: async () => 1 }, /must return a number.*Promise.*chunksAsync/],
  ])('refuses the options %o', (options, message) => {
    expect(() => texts(zh, options, FOUR)).toThrow(TshegError);
    expect(() => texts(zh, options, FOUR)).toThrow(message);
  });

  it.each([
    ['vi', vi],
    ['bo', bo],
    ['zh', zh],
    ['zh/sentences', zhSentences],
  ])('loses nothing and keeps to the limits: %s', (_, pack) => {
    const graphemes = new Intl.Segmenter('en');
    const parts = [
      'Hòa bình',
      '北京',
      'བོད་',
      'ཀྱི',
      '། ',
      '。',
      '. ',
      ',',
      '(',
      ' ',
      '\n',
      '👍🏽',
      'e\u0302',
      '\xad',
    ];
    const text = fc.array(fc.constantFrom(...parts), { size: 'medium' }).map((chosen) => chosen.join(''));
    const property = fc.property(text, fc.integer({ min: 1, max: 40 }), fc.nat(), (input, size, seed) => {
      const overlap = seed % size;
      const edges = [...[...graphemes.segment(input)].map(({ index }) => index), input.length];
      let previous = { start: -1, end: 0 };
      for (const chunk of createChunker(pack, { size, overlap }).chunks(input)) {
        expect(chunk.text).toBe(input.slice(chunk.start, chunk.end).trim());
        expect(edges).toEqual(expect.arrayContaining([chunk.start, chunk.end]));
        if (chunk.text.length > size) expect([...graphemes.segment(chunk.text)]).toHaveLength(1);
        expect(chunk.start).toBeGreaterThan(previous.start);
        expect(chunk.end).toBeGreaterThan(previous.end);
        expect(previous.end - chunk.start).toBeLessThanOrEqual(overlap);
        expect(input.slice(previous.end, chunk.start).trim()).toBe('');
        previous = chunk;
      }
      expect(input.slice(previous.end).trim()).toBe('');
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('as a LangChain text splitter', () => {
  class SentenceSplitter extends TextSplitter {
    async splitText(text) {
      const options = { size: this.chunkSize, overlap: this.chunkOverlap, length: this.lengthFunction };
      return (await createChunker(zh, options).chunksAsync(text)).map((chunk) => chunk.text);
    }
  }

  it.each([(text) => Buffer.byteLength(text), async (text) => Buffer.byteLength(text)])(
    'measures with lengthFunction: %#',
    async (lengthFunction) => {
      const splitter = new SentenceSplitter({ chunkSize: 24, chunkOverlap: 0, lengthFunction });
      expect(await splitter.splitText(FOUR)).toEqual(['天亮了。鸟叫了。', '我醒了。他走了。']);
    },
  );

  it('makes documents, which LangChain finds again in the text to number their lines', async () => {
    const splitter = new SentenceSplitter({ chunkSize: 9, chunkOverlap: 4 });
    const source = { pageContent: '天亮了。\n鸟叫了。\n我醒了。', metadata: { id: 7 } };
    expect(await splitter.invoke([source])).toMatchObject([
      { pageContent: '天亮了。\n鸟叫了。', metadata: { id: 7, loc: { lines: { from: 1, to: 2 } } } },
      { pageContent: '鸟叫了。\n我醒了。', metadata: { id: 7, loc: { lines: { from: 2, to: 3 } } } },
    ]);
  });
});

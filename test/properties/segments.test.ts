import fc from 'fast-check';
import { createSegmenter, segmentsOf } from 'tsheg';
import { describe, expect, test } from 'vitest';
import { holds, PACKS, textsIn } from './testing/texts.js';

const graphemes = new Intl.Segmenter('und', { granularity: 'grapheme' });
const SPACE = /^\s*$/;

const cases = PACKS.flatMap((pack) =>
  ['sentences', 'words'].flatMap((level) =>
    ['rules', 'maxent', 'hybrid'].map((mode) => [pack.code, level, mode, pack]),
  ),
);

describe.each(cases)('%s %s in %s mode', (code, level, mode, pack) => {
  const options = fc.record({
    mode: fc.constant(mode),
    standard: fc.constantFrom(...pack.standards),
    lineBreaks: fc.constantFrom('hard', 'soft', 'auto'),
    splitAffixes: fc.boolean(),
  });
  const always = (check) =>
    holds(
      fc.property(textsIn(code), options, (text, chosen) => {
        check(text, createSegmenter(pack, chosen));
      }),
    );

  test('segments are exact slices, in order, with only white space between', () =>
    always((text, segmenter) => {
      const spans = segmenter.spans(text, level);
      expect(segmenter[level](text)).toEqual(spans.map(({ start, end }) => text.slice(start, end)));
      let last = 0;
      for (const { start, end } of spans) {
        expect(last <= start && start < end).toBe(true);
        expect(text.slice(last, start)).toMatch(SPACE);
        expect(text[start]).not.toMatch(SPACE);
        expect(text[end - 1]).not.toMatch(SPACE);
        last = end;
      }
      expect(text.slice(last)).toMatch(SPACE);
    }));

  // A mark that follows a space forms a cluster with it, and yet no segment may start with white space.
  test('no grapheme is split, except from white space', () =>
    always((text, segmenter) => {
      const edges = new Set([...graphemes.segment(text)].map(({ index }) => index));
      const cuts = segmenter.spans(text, level).flatMap(({ start, end }) => [start, end]);
      const touchesSpace = (cut) => SPACE.test(text.charAt(cut - 1)) || SPACE.test(text.charAt(cut));
      expect(cuts.filter((cut) => !edges.has(cut) && !touchesSpace(cut))).toEqual([]);
    }));

  test('NFC and NFD are cut alike', () =>
    always((text, segmenter) => {
      const cut = (form) => segmenter[level](text.normalize(form)).map((segment) => segment.normalize());
      expect(cut('NFD')).toEqual(cut('NFC'));
    }));

  test('streamed equals whole, wherever the chunks are cut', () =>
    holds(
      fc.asyncProperty(textsIn(code), options, fc.array(fc.nat(300)), async (text, chosen, cuts) => {
        const edges = [0, ...cuts.toSorted((a, b) => a - b)];
        const chunks = edges.map((start, i) => text.slice(start, edges[i + 1]));
        const streamed = [];
        for await (const segment of segmentsOf(chunks, pack, level, chosen)) streamed.push(segment);
        const whole = createSegmenter(pack, chosen).spans(text, level);
        expect(streamed).toEqual(whole.map((span) => ({ ...span, text: text.slice(span.start, span.end) })));
      }),
    ));
});

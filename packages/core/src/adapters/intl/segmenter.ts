import { createSegmenter } from '../../segmenter/segmenter.js';
import { TshegError } from '../../types/errors.js';
import { checkPack, oneOf, type SegmenterOptions } from '../../types/options.js';
import type { Pack } from '../../types/pack.js';
import { canonical, defaultLocale, packFor, readOption } from './locales.js';
import { createSegments } from './segments.js';

const GRANULARITIES = ['grapheme', 'word', 'sentence'] as const;
const MATCHERS = ['best fit', 'lookup'] as const;
const LEVEL_OF = { grapheme: undefined, word: 'words', sentence: 'sentences' } as const;

/**
 * Makes a class that stands in for `Intl.Segmenter`. Graphemes, other locales and a level that a pack
 * lacks go to the platform's. `options` holds a segmenter's options under its pack's code.
 *
 * @example
 * const Segmenter = createIntlSegmenter([pack]);
 * for (const { segment } of new Segmenter(pack.code, { granularity: 'word' }).segment(text)) show(segment);
 */
export function createIntlSegmenter(
  packs: readonly Pack[],
  options: Readonly<Record<string, SegmenterOptions>> = {},
): typeof Intl.Segmenter {
  if (!Array.isArray(packs) || typeof options !== 'object' || options === null) {
    throw new TshegError('option', 'Expected an array of language packs, then perhaps options by code.');
  }
  packs.forEach(checkPack);
  const codes = packs.map(({ code }) => code);
  for (const code of Object.keys(options)) oneOf('pack code', code, codes);
  const segmenters = packs.map((pack) => createSegmenter(pack, options[pack.code]));
  const served: Pack[] = [...packs];
  // Read now, because the caller may put the new class in its place.
  const Platform: typeof Intl.Segmenter | undefined = Intl.Segmenter;
  const onPlatform = (tag: string): boolean => Boolean(Platform?.supportedLocalesOf(tag).length);

  function choose(tags: string[], granularity: (typeof GRANULARITIES)[number]): Intl.Segmenter {
    const level = LEVEL_OF[granularity];
    const able = served.filter((pack) => level && pack[level]);
    const tag = tags.find((wanted) => packFor(able, wanted) || onPlatform(wanted)) ?? defaultLocale();
    const pack = packFor(able, tag);
    if (pack && level) {
      const locale = new Intl.Locale(tag).baseName;
      return {
        segment: (input) => createSegments(`${input}`, segmenters[served.indexOf(pack)], level),
        resolvedOptions: () => ({ locale, granularity }),
      };
    }
    if (Platform) return new Platform(tag, Object.assign(Object.create(null), { granularity }));
    const wanted = `the ${granularity}s of "${tags[0] ?? tag}"`;
    throw new TshegError('option', `No pack finds ${wanted}, and this platform has no Intl.Segmenter.`);
  }

  class Segmenter implements Intl.Segmenter {
    readonly #chosen: Intl.Segmenter;

    // The rest parameters keep each function's `length` the same as on the platform.
    constructor(...[locales, wishes]: [Intl.LocalesArgument?, Intl.SegmenterOptions?]) {
      const tags = canonical(locales);
      readOption(wishes, 'localeMatcher', MATCHERS);
      this.#chosen = choose(tags, readOption(wishes, 'granularity', GRANULARITIES));
    }

    static supportedLocalesOf(
      locales: Intl.LocalesArgument,
      ...[wishes]: [Intl.SegmenterOptions?]
    ): string[] {
      const tags = canonical(locales);
      // Unlike the constructor, this takes a primitive for an object with no options.
      readOption(wishes === null ? wishes : Object(wishes ?? Object.create(null)), 'localeMatcher', MATCHERS);
      return tags.filter((tag) => packFor(served, tag) || onPlatform(tag));
    }

    resolvedOptions(): Intl.ResolvedSegmenterOptions {
      return this.#chosen.resolvedOptions();
    }

    segment(input: string): Intl.Segments {
      return this.#chosen.segment(input);
    }
  }

  const tag = { value: 'Intl.Segmenter', configurable: true };
  Object.defineProperty(Segmenter.prototype, Symbol.toStringTag, tag);
  // A minifier renames the class.
  return Object.defineProperty(Segmenter, 'name', { value: 'Segmenter' });
}

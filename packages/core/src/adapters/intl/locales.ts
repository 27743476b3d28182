import type { Pack } from '../../types/pack.js';

/** The pack for a canonical tag, by BCP 47 look-up: `xx-Yyyy-ZZ`, else `xx-Yyyy`, else `xx`. */
export function packFor(packs: readonly Pack[], tag: string): Pack | undefined {
  const subtags = `${tag.toLowerCase()}-`;
  return packs
    .filter(({ code }) => subtags.startsWith(`${code.toLowerCase()}-`))
    .sort((a, b) => b.code.length - a.code.length)[0];
}

/** Throws the platform's own `RangeError` for a bad tag. TypeScript's declaration lacks `Intl.Locale`. */
export const canonical = (locales: Intl.LocalesArgument): string[] =>
  Intl.getCanonicalLocales(locales as string[]);

export const defaultLocale = (): string => new Intl.NumberFormat().resolvedOptions().locale;

/** Reads an option as ECMA-402 does, with its errors. The first of `values` is the default. */
export function readOption<T extends string>(options: unknown, name: string, values: readonly T[]): T {
  if (options !== undefined && Object(options) !== options) throw new TypeError('Options must be an object.');
  const given = (options as Record<string, unknown> | undefined)?.[name];
  const value = (given === undefined ? values[0] : `${given}`) as T;
  if (values.includes(value)) return value;
  throw new RangeError(`Value ${value} out of range for ${name}. Known: ${values.join(', ')}.`);
}

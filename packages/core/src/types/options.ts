import { TshegError } from './errors.js';
import { PACK_FORMAT, type Pack } from './pack.js';
import { unknownName } from './unknown-name.js';

export const MODES = ['rules', 'maxent', 'hybrid'] as const;
export const LEVELS = ['sentences', 'words'] as const;

export const LINE_BREAKS = ['hard', 'soft', 'auto'] as const;

export type Mode = (typeof MODES)[number];

export interface SegmenterOptions {
  /** `hybrid` (default) asks the rules, then the model. `rules` and `maxent` ask only one. */
  readonly mode?: Mode;
  /** One of the pack's `standards`; the first by default. */
  readonly standard?: string;
  /**
   * `hard` (default) ends a sentence at every line break, and `soft` only at a blank line. `auto`, for pasted text,
   * decides each single line break, and lets a word span one.
   */
  readonly lineBreaks?: (typeof LINE_BREAKS)[number];
  /** Words that always come out whole, in every mode. They match on unit boundaries only. */
  readonly userWords?: readonly string[];
  /** Added to the pack's abbreviations, with or without their final mark. */
  readonly abbreviations?: readonly string[];
  /** Whether an affix that is fused onto a syllable may be a word of its own (default true). */
  readonly splitAffixes?: boolean;
}

export type Settings = Required<SegmenterOptions>;

export function oneOf<T>(what: string, value: unknown, allowed: readonly T[]): T {
  if (allowed.includes(value as T)) return value as T;
  throw new TshegError('option', unknownName(what, String(value), allowed.map(String)));
}

function strings(name: string, value: unknown): string[] {
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return [...value];
  throw new TshegError('option', `${name} must be an array of strings.`);
}

export function checkPack(pack: Pack): void {
  if (typeof pack?.format !== 'number') {
    throw new TshegError('option', "Expected a language pack: pass the pack module's default export.");
  }
  if (pack.format > PACK_FORMAT) {
    const versions = `The pack has format ${pack.format}, and this tsheg reads up to ${PACK_FORMAT}`;
    throw new TshegError('pack', `${versions}. Upgrade tsheg.`);
  }
}

/** Fills in the defaults and refuses anything that is misspelt. */
export function settle(pack: Pack, options: SegmenterOptions): Settings {
  checkPack(pack);
  if (typeof options !== 'object' || options === null) {
    throw new TshegError('option', "Options must be an object, such as { mode: 'rules' }.");
  }
  const settings: Settings = {
    mode: oneOf('mode', options.mode ?? 'hybrid', MODES),
    standard: oneOf('standard', options.standard ?? pack.standards[0], pack.standards),
    lineBreaks: oneOf('lineBreaks value', options.lineBreaks ?? 'hard', LINE_BREAKS),
    userWords: strings('userWords', options.userWords ?? []),
    abbreviations: strings('abbreviations', options.abbreviations ?? []),
    splitAffixes: oneOf('splitAffixes value', options.splitAffixes ?? true, [true, false]),
  };
  for (const name of Object.keys(options)) oneOf('option', name, Object.keys(settings));
  return settings;
}

export function levelOf<L extends 'sentences' | 'words'>(pack: Pack, level: L): NonNullable<Pack[L]> {
  const spec = pack[level];
  if (spec) return spec;
  const fix = `Import the whole pack, not its "sentences" entry, or give the pack a ${level}.yaml`;
  throw new TshegError('pack', `This ${pack.name} pack has no ${level} level. ${fix}.`);
}

/** A stream or an adapter takes a segmenter's options beside its `own`, so a misspelling is matched against both. */
export function checkOptionNames(pack: Pack, options: object, own: readonly string[]): void {
  const known = [...own, ...Object.keys(settle(pack, {}))];
  if (typeof options !== 'object' || options === null) {
    throw new TshegError('option', `Options must be an object, with any of: ${known.join(', ')}.`);
  }
  for (const name of Object.keys(options)) oneOf('option', name, known);
}

// The options that several commands share, so that each is spelt and explained one way.
import { CORPUS_FORMATS, LEVELS, MODES } from '@tsheg/core/internal';
import { InvalidArgumentError, Option } from 'commander';

export const langOption = (description = 'a language code, a package name or a pack folder'): Option =>
  new Option('-l, --lang <pack>', description).makeOptionMandatory();

export const levelOption = (): Option => new Option('--level <level>', 'which boundaries').choices(LEVELS);

export const modeOption = (): Option =>
  new Option('--mode <mode>', 'what decides').choices(MODES).default('hybrid');

export const standardOption = (): Option =>
  new Option('--standard <name>', "one of the pack's conventions (default: its first)");

export const encodingOption = (): Option =>
  new Option(
    '--encoding <name>',
    'for files that are not Unicode: gb18030, gbk, big5, windows-1258, tcvn3, viscii and others',
  );

export const corpusFormatOption = (): Option =>
  new Option('--corpus-format <format>', `${CORPUS_FORMATS.join(', ')} (default: told from each file)`);

export const corporaOption = (): Option =>
  new Option('--corpora <dir>', "the folder at which the paths of the pack's training recipe start").env(
    'TSHEG_CORPORA',
  );

/** A parser for an option's value. */
export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Expected a whole number, ${range}.`);
  };
}

/** The text for `addHelpText('after', …)`. */
export const examples = (...lines: string[]): string =>
  `\n${lines.length > 1 ? 'Examples' : 'Example'}:\n${lines.map((line) => `  ${line}`).join('\n')}`;

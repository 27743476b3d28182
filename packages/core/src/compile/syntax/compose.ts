/// <reference path="../ambient.d.ts" />
import XRegExp from 'xregexp/src/xregexp.js';
import type { Pattern } from '../../types/pack.js';
import { FlagError, IGNORE_CASE, writeOutCases } from './ignore-case.js';

/** Free spacing, only named groups capture, Unicode. */
const FLAGS = 'xnu';
const REFERENCE = /\{\{([\w-]+)\}\}/;

/** XRegExp's tokens are global, so the token for `{{name}}` finds the current pack's patterns here. */
let sourceOf: (name: string) => string;

/** What stands for these inline flags. Those that are always on need nothing. */
function standInFor(flags: string): string {
  if (/^[ixnu]+$/.test(flags)) return flags.includes('i') ? IGNORE_CASE : '';
  const fix = 'For any character, line breaks too, write [^]; for the edge of a line, look for \\n';
  throw new FlagError(`Of the inline flags, patterns have only (?i), not (?${flags}). ${fix}`);
}

/** XRegExp would take leading flags for the whole expression, whose flags are not kept. */
const withFlagsSpelt = (source: string): string =>
  source.replace(/^(?:\s|#.*\n)*\(\?([A-Za-z-]+)\)/, (_, flags) => standInFor(flags));

XRegExp.addToken(
  /\(\?([A-Za-z-]+)([:)])/,
  ([, flags, end]) => {
    const standIn = standInFor(flags);
    if (end === ':') return `(?:${standIn}`;
    throw new FlagError(`(?${flags}) must come first. For a part of a pattern, write (?${flags}: … )`);
  },
  { leadChar: '(' },
);
// The line break ends any comment on the inner pattern's last line.
XRegExp.addToken(REFERENCE, (match) => `(?:${withFlagsSpelt(sourceOf(match[1]))}\n)`, {
  leadChar: '{',
  reparse: true,
});
XRegExp.addToken(
  REFERENCE,
  (match) => {
    throw new SyntaxError(`${match[0]} cannot stand inside [ ]; write ( {{one}} | {{other}} )`);
  },
  { leadChar: '{', scope: 'class' },
);
// XRegExp's own \p{…} misses characters above U+FFFF and has old tables, so the engine's is used.
XRegExp.addToken(/\\[pP]\{[^}]*\}/, (match) => match[0], { leadChar: '\\', scope: 'all' });
// The "u" flag refuses needless escapes, but free spacing needs "\#" and "\ ", and "\-" is a common habit.
XRegExp.addToken(/\\([ !"#%&',:;<=>@_`~-])/, (match) => `\\x${match[1].charCodeAt(0).toString(16)}`, {
  leadChar: '\\',
  scope: 'all',
});

/** XRegExp leaves an empty group wherever it dropped white space. Most can go. */
const EMPTY_GROUP = /\\.|\[(?:\\.|[^\]\\])*\]|(\(\?:\))(?![\d*+?{])/g;

/** Turns a pack's pattern into native syntax. Throws a SyntaxError if it is not valid. */
export function compose(source: string, lookUp: (name: string) => string): Pattern {
  sourceOf = lookUp;
  (XRegExp.cache as unknown as { flush(name: string): void }).flush('patterns');
  const native = XRegExp(withFlagsSpelt(source), FLAGS).source.replace(EMPTY_GROUP, (token, empty) =>
    empty ? '' : token,
  );
  return new RegExp(writeOutCases(native), 'u').source;
}

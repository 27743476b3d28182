/// <reference path="./ambient.d.ts" />
import XRegExp from 'xregexp/src/xregexp.js';
import type { Pattern } from '../types/pack.js';

/** Free spacing, only named groups capture, Unicode. */
const FLAGS = 'xnu';
const REFERENCE = /\{\{([\w-]+)\}\}/;

/** XRegExp's tokens are global, so the token for `{{name}}` finds the current pack's patterns here. */
let sourceOf: (name: string) => string;

// The line break ends any comment on the inner pattern's last line.
XRegExp.addToken(REFERENCE, (match) => `(?:${sourceOf(match[1])}\n)`, { leadChar: '{', reparse: true });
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
  const native = XRegExp(source, FLAGS).source.replace(EMPTY_GROUP, (token, empty) => (empty ? '' : token));
  return new RegExp(native, 'u').source;
}

// A compiled pattern has no flags of its own, and Node 20 has no `(?i:…)`. So the other cases are written out.
import { TOKEN } from '../../patterns/syntax.js';
import type { Pattern } from '../../types/pack.js';

/** Stands first in a group that ignores case. It is valid syntax that nobody would write, and is taken out here. */
export const IGNORE_CASE = '(?!\\x00\\x00i)';

/** A misuse of an inline flag. Its message has the fix. */
export class FlagError extends SyntaxError {}

/** No character after Adlam has a case. */
const LAST_CASED = 0x1e943;
const HAS_CASE = /[\p{Changes_When_Casemapped}\p{Changes_When_Casefolded}]/u;
const STRUCTURE = /^(?:[()|^$*+?{]|\\[bB])/;

let cased: string[] | undefined;

/** One character of a match, as the engine would take it under the `i` flag. */
function inAnyCase(token: Pattern): Pattern {
  if (STRUCTURE.test(token)) return token;
  if (/^\\(?:k<|[1-9])/.test(token))
    throw new FlagError('A back-reference cannot ignore case. Write (?i: … ) round the rest');
  cased ??= Array.from({ length: LAST_CASED + 1 }, (_, code) => String.fromCodePoint(code)).filter((one) =>
    HAS_CASE.test(one),
  );
  const [exact, loose] = [new RegExp(token, 'u'), new RegExp(token, 'iu')];
  const changed = cased.filter((one) => exact.test(one) !== loose.test(one));
  const gained = changed.filter((one) => loose.test(one)).join('');
  const lost = changed.filter((one) => exact.test(one)).join('');
  if (changed.length === 0) return token;
  return `(?:${lost && `(?![${lost}])`}${token}${gained && `|[${gained}]`})`;
}

/** Rewrites what follows each `IGNORE_CASE`, up to the end of its group. */
export function writeOutCases(pattern: Pattern): Pattern {
  const ignores = [false];
  const rewrite = (token: string): string => {
    if (token.startsWith('(')) ignores.push(ignores[ignores.length - 1]);
    if (token === ')') ignores.pop();
    return ignores[ignores.length - 1] ? inAnyCase(token) : token;
  };
  const stretches = pattern.split(IGNORE_CASE).map((stretch, i) => {
    if (i > 0) ignores[ignores.length - 1] = true;
    return stretch.replace(TOKEN, rewrite);
  });
  return stretches.join('');
}

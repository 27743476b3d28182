import { escapePattern } from '../patterns/regexps.js';
import { isSurrogate } from '../patterns/surrogates.js';
import type { Folding } from '../types/pack.js';

/** Maps plain text to the form in which it is looked up. */
export type Fold = (text: string) => string;

const FULL_WIDTH = /[\uff01-\uff5e]/g;
const FULL_WIDTH_SHIFT = 0xfee0;
const narrow = (character: string): string => String.fromCharCode(character.charCodeAt(0) - FULL_WIDTH_SHIFT);

/** Joiners and variation selectors: they stay in plain text, for emoji, but name no other word. */
const PRESENTATION = /\u200c|\u200d|\p{Variation_Selector}/gu;

/** A quick test for both of the above. */
const MAY_BE_VARIANT = /\u200c|\u200d|[\u180b-\u180f]|[\udb40-\uff5e]/;

const isOneCharacter = (text: string): boolean =>
  text.length === ((text.codePointAt(0) ?? 0) > 0xffff ? 2 : 1);

function compile(folding: Folding): Fold {
  const map = new Map<string, string>();
  for (const line of folding.map ? folding.map.split('\n') : []) {
    const tab = line.indexOf('\t');
    map.set(line.slice(0, tab), line.slice(tab + 1));
  }
  const sources = [...map.keys()];
  const sequences = sources.filter((from) => !isOneCharacter(from)).sort((a, b) => b.length - a.length);
  const characters = sources.filter(isOneCharacter);
  // A class of thousands of characters is slow to compile; trying every character in the map is not.
  const anyCharacter =
    characters.length > 64 ? '[^]' : `[${escapePattern(characters.join('')).replaceAll('-', '\\-')}]`;
  const mapped = new RegExp([...sequences.map(escapePattern), anyCharacter].join('|'), 'gu');
  const lookUp = (from: string): string => map.get(from) ?? from;

  function fold(text: string): string {
    let folded = text;
    if (MAY_BE_VARIANT.test(text)) {
      folded = folded.replace(PRESENTATION, '');
      if (folding.width) folded = folded.replace(FULL_WIDTH, narrow);
    }
    if (folding.case) folded = folded.toLowerCase();
    mapped.lastIndex = 0;
    return mapped.test(folded) ? folded.replace(mapped, lookUp) : folded;
  }

  /** By code unit: 1 if folding never changes it, 2 if it may, 0 if not met yet. */
  const kinds = new Uint8Array(0x10000);
  for (const sequence of sequences) kinds[sequence.charCodeAt(0)] = 2;
  function isKept(code: number): boolean {
    kinds[code] ||=
      !isSurrogate(code) && fold(String.fromCharCode(code)) === String.fromCharCode(code) ? 1 : 2;
    return kinds[code] === 1;
  }

  return (text) => {
    for (let i = 0; i < text.length; i++)
      if (kinds[text.charCodeAt(i)] !== 1 && !isKept(text.charCodeAt(i))) return fold(text);
    return text;
  };
}

const compiled = new WeakMap<Folding, Fold>();

export function createFold(folding: Folding): Fold {
  const fold = compiled.get(folding) ?? compile(folding);
  compiled.set(folding, fold);
  return fold;
}

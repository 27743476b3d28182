import type { OffsetUnit } from '../input/request.js';

/** Counts from the start of the text, given an index in UTF-16 code units. */
export type Ruler = (index: number) => number;

const endsPair = (text: string, index: number): boolean => (text.codePointAt(index - 1) ?? 0) > 0xffff;

/** A lone surrogate counts as Python counts it: one code point, or three bytes. */
function widthAt(text: string, index: number, unit: OffsetUnit): number {
  const code = text.charCodeAt(index);
  if (code >= 0xdc00 && endsPair(text, index)) return unit === 'byte' ? 1 : 0;
  if (unit === 'codepoint' || code < 0x80) return 1;
  return code < 0x800 ? 2 : 3;
}

/** The ruler walks on from its last answer, so indexes that come more or less in order take linear time. */
export function createRuler(text: string, unit: OffsetUnit = 'utf16'): Ruler {
  if (unit === 'utf16') return (index) => index;
  let at = 0;
  let offset = 0;
  return (index) => {
    while (at < index) offset += widthAt(text, at++, unit);
    while (at > index) offset -= widthAt(text, --at, unit);
    return offset;
  };
}

/** Half of a character, for which a table by code unit cannot speak. */
export const isSurrogate = (code: number): boolean => (code & 0xf800) === 0xd800;

export const isLowSurrogate = (code: number): boolean => (code & 0xfc00) === 0xdc00;

// iconv-lite turns invalid UTF-32 into U+FFFD, which cannot be told from the text's own.

const isCharacter = (code: number): boolean => code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);

/** Stands for bytes that are no character. As the second half of a pair, it cannot join what is before it. */
const DAMAGE = '\udc00';

function codesOf(bytes: Buffer, isBigEndian: boolean): number[] {
  return Array.from({ length: bytes.length >> 2 }, (_, i) =>
    isBigEndian ? bytes.readUInt32BE(4 * i) : bytes.readUInt32LE(4 * i),
  );
}

/** No other text has a zero in every fourth byte, and whole characters between them. */
export function unmarkedUtf32(head: Buffer): string | undefined {
  return ['utf-32le', 'utf-32be'].find((encoding) => {
    const codes = codesOf(head, encoding.endsWith('be'));
    return codes.length > 1 && codes.every((code) => code > 0 && isCharacter(code));
  });
}

export interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

/** Bytes decoded at a time, which bounds the arrays in between. */
const STEP = 1 << 16;

export function createUtf32Decoder(encoding: string): Decoder {
  let order = /[bl]e$/i.test(encoding) ? encoding : undefined;
  let pending: Buffer = Buffer.alloc(0);
  return {
    write(bytes) {
      const all = Buffer.concat([pending, bytes]);
      pending = all.subarray(all.length - (all.length % 4));
      if (all.length < 4) return '';
      order ??= isCharacter(all.readUInt32LE(0)) && all[0] + all[1] > 0 ? 'le' : 'be';
      let text = '';
      for (let at = 0; at < all.length; at += STEP) {
        const codes = codesOf(all.subarray(at, at + STEP), /be$/i.test(order));
        text += codes.map((code) => (isCharacter(code) ? String.fromCodePoint(code) : DAMAGE)).join('');
      }
      return text;
    },
    end: () => (pending.length > 0 ? DAMAGE : ''),
  };
}

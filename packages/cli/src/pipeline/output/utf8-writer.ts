/** Up to this length, encoding in a loop is faster than a call into Node. */
const SHORT = 48;

/** Gathers output as UTF-8, outside the heap and with no string for each word. */
export class Utf8Writer {
  private bytes = Buffer.allocUnsafeSlow(1 << 16);
  private length = 0;

  /** Appends `text.slice(start, end)`. */
  write(text: string, start = 0, end = text.length): void {
    this.reserve(3 * (end - start));
    const { bytes } = this;
    let at = this.length;
    let i = start;
    for (const last = end - start <= SHORT ? end : start; i < last; i++) {
      const code = text.charCodeAt(i);
      if (code < 0x80) bytes[at++] = code;
      else if (code < 0x800) {
        bytes[at++] = 0xc0 | (code >> 6);
        bytes[at++] = 0x80 | (code & 0x3f);
      } else if ((code & 0xf800) !== 0xd800) {
        bytes[at++] = 0xe0 | (code >> 12);
        bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
        bytes[at++] = 0x80 | (code & 0x3f);
      } else break;
    }
    // Long text, and text from a surrogate on, is left to Node.
    this.length = i < end ? at + bytes.write(text.slice(i, end), at) : at;
  }

  /** Empties another writer into this one. */
  append(other: Utf8Writer): void {
    this.reserve(other.length);
    this.length += other.bytes.copy(this.bytes, this.length, 0, other.length);
    other.length = 0;
  }

  /** Empties the writer into a buffer of its own. */
  take(): Uint8Array<ArrayBuffer> {
    const taken = new Uint8Array(this.bytes.subarray(0, this.length));
    this.length = 0;
    return taken;
  }

  private reserve(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(Math.max(this.length + more, Math.ceil(1.5 * this.length)));
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }
}

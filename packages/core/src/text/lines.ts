/** Splits a file at LF, CRLF or CR, and drops its byte-order mark. */
export const splitLines = (text: string): string[] => text.replace(/^\ufeff/, '').split(/\r\n?|\n/);

/** The entries of a word list: one a line, trimmed and in NFC, without blank lines and `# comments`. */
export function listEntries(text: string): string[] {
  return splitLines(text)
    .map((line) =>
      line
        .replace(/(?:^|\s)#(?:\s.*)?$/, '')
        .trim()
        .normalize(),
    )
    .filter(Boolean);
}

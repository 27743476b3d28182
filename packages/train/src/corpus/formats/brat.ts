import { TshegError } from '@tsheg/core';
import { splitLines } from '@tsheg/core/internal';

/** Cuts a text at both ends of every text-bound annotation. Text that none covers is cut at white space. */
export function bratWords(text: string, annotations: string, file: string): string[] {
  // brat counts code points.
  const characters = [...text];
  const spans = splitLines(annotations).flatMap((content, i) => {
    if (!content.startsWith('T')) return [];
    const [, start, end] = (/^T\S*\t\S+ (\d+) (?:\d+;\d+ )*(\d+)/.exec(content) ?? []).map(Number);
    if (start <= end && end <= characters.length) return [{ start, end }];
    throw new TshegError('input', 'Expected a brat annotation with offsets inside its text.', {
      file,
      line: i + 1,
    });
  });
  const words: string[] = [];
  let done = 0;
  const passOver = (end: number): void => {
    for (const word of characters.slice(done, end).join('').match(/\S+/g) ?? []) words.push(word);
  };
  for (const { start, end } of spans.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (start < done) continue;
    passOver(start);
    words.push(characters.slice(start, end).join('').trim());
    done = end;
  }
  passOver(characters.length);
  return words.filter(Boolean);
}

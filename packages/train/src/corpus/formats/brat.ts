// A text, and an `.ann` file whose text-bound annotations are its segments.
import type { Level, Span } from '@tsheg/core';
import { splitLines } from '@tsheg/core/internal';
import type { Document } from '../document.js';
import { failAt, type Reading, withoutSpace } from './layouts.js';

interface Annotation {
  readonly isSentence: boolean;
  /** More than one if it is discontinuous. */
  readonly fragments: Span[];
  /** The text that it says it covers. */
  readonly quoted: string;
  readonly line: number;
}

const OUTSIDE = 'Expected a brat annotation with offsets inside its text.';

function parseAnnotations(annotations: string, file: string): Annotation[] {
  return splitLines(annotations).flatMap((content, i) => {
    if (!content.startsWith('T')) return [];
    const [, type, offsets, quoted = ''] =
      /^T\S*\t(\S+) (\d+ \d+(?:; ?\d+ \d+)*)[^\t]*(?:\t(.*))?/s.exec(content) ?? failAt(file, i + 1, OUTSIDE);
    const fragments = offsets.split(';').map((pair) => {
      const [start, end] = pair.trim().split(' ').map(Number);
      return { start, end };
    });
    return [{ isSentence: /^sent/i.test(type), fragments, quoted, line: i + 1 }];
  });
}

/**
 * The text's characters, in each way that offsets may count them. brat counts code points, a byte-order mark
 * among them. Other tools count UTF-16, and line ends may have changed since the text was annotated.
 */
function* countings(text: string): Iterable<string[]> {
  for (const character of [/./gsu, /\r\n|./gsu, /./gs, /\r\n|./gs]) {
    const characters: string[] = text.match(character) ?? [];
    const withReturns = characters.flatMap((one) => (one === '\n' ? ['', one] : one));
    yield* [characters, ['', ...characters], withReturns, ['', ...withReturns]];
  }
}

const cut = (characters: readonly string[], start: number, end?: number): string =>
  characters.slice(start, end).join('');

const comparable = (text: string): string => withoutSpace(text).normalize();

/** The counting under which every annotation covers what it quotes. */
function charactersOf(text: string, annotations: readonly Annotation[], file: string): string[] {
  let furthest = { line: 0, problem: '' };
  for (const characters of countings(text)) {
    const problemOf = ({ fragments, quoted }: Annotation): string | undefined => {
      if (fragments.some(({ start, end }) => start > end || end > characters.length)) return OUTSIDE;
      const found = fragments.map(({ start, end }) => cut(characters, start, end)).join(' ');
      if (!quoted.trim() || comparable(found) === comparable(quoted)) return undefined;
      const [said, there] = [quoted, found].map((piece) => JSON.stringify(piece.slice(0, 30)));
      return `This annotation quotes ${said}, but its offsets hold ${there}. The text has changed since.`;
    };
    const misfit = annotations.find(problemOf);
    if (!misfit) return characters;
    if (misfit.line > furthest.line) furthest = { line: misfit.line, problem: problemOf(misfit) as string };
  }
  return failAt(file, furthest.line, furthest.problem);
}

/** Fragments with only white space between them are one segment. With text between them, each is one. */
function spansOf({ fragments }: Annotation, characters: readonly string[]): Span[] {
  const spans: Span[] = [];
  for (const { start, end } of fragments.toSorted((a, b) => a.start - b.start)) {
    const last = spans.at(-1);
    if (last && !cut(characters, last.end, start).trim())
      spans[spans.length - 1] = { start: last.start, end: Math.max(last.end, end) };
    else spans.push({ start, end });
  }
  return spans;
}

/** How text that no annotation covers is cut. */
const UNCOVERED: Record<Level, RegExp> = { words: /\S+/g, sentences: /.+/g };

function segmentsOf(characters: readonly string[], spans: Span[], level: Level): string[] {
  const segments: string[] = [];
  let done = 0;
  const passOver = (end?: number): void => {
    for (const segment of cut(characters, done, end).match(UNCOVERED[level]) ?? []) segments.push(segment);
  };
  for (const { start, end } of spans.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (start < done) continue;
    passOver(start);
    segments.push(cut(characters, start, end));
    done = end;
  }
  passOver();
  return segments.map((segment) => segment.trim()).filter(Boolean);
}

/**
 * Cuts a text at both ends of every annotation. Where there are both, the type `Sentence` serves one level and
 * the rest the other. A text that `isRepaired` no longer has to hold what they quote.
 */
export function brat(text: string, written: string, reading: Reading, isRepaired: boolean): Document {
  const file = reading.file.replace(/\.txt$/, '.ann');
  const all = parseAnnotations(written, file).map((one) => (isRepaired ? { ...one, quoted: '' } : one));
  const characters = charactersOf(text, all, file);
  const level =
    reading.level ?? (all.length > 0 && all.every((one) => one.isSentence) ? 'sentences' : 'words');
  const own = all.filter(({ isSentence }) => isSentence === (level === 'sentences'));
  const spans = (own.length > 0 ? own : all).flatMap((annotation) => spansOf(annotation, characters));
  return { text, [level]: segmentsOf(characters, spans, level) };
}

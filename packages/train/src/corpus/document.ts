import type { Level, Span } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import { isSpace, skipSpace } from '@tsheg/core/internal';

/** A text with its gold segments: one line of a JSON lines corpus. */
export interface Document {
  readonly text: string;
  readonly sentences?: readonly string[];
  readonly words?: readonly string[];
  /** Documents with one id stay together in cross-validation. */
  readonly id?: string;
  /** The standard that its segments follow; the pack's first by default. */
  readonly standard?: string;
  /** How much it counts in training; 1 by default. */
  readonly weight?: number;
  /** Only its examples that a model of the other documents gets right, with a probability below this, count. */
  readonly borrow?: number;
}

/** Finds each gold segment in the text. The two may differ in white space only. */
export function goldSpans(document: Document, level: Level): Span[] {
  const { text } = document;
  const segments = document[level];
  const fail = (problem: string): never => {
    throw new TshegError(
      'input',
      `The document that starts ${JSON.stringify(text.slice(0, 30))} ${problem}.`,
    );
  };
  const spans: Span[] = [];
  let at = 0;
  for (const segment of segments ?? fail(`has no "${level}"`)) {
    const start = skipSpace(text, at);
    for (let i = 0; i < segment.length; i++) {
      if (isSpace(segment.charCodeAt(i))) continue;
      at = skipSpace(text, at);
      if (text[at++] !== segment[i])
        fail(`does not go on with its next segment, ${JSON.stringify(segment.slice(0, 30))}`);
    }
    if (at > start) spans.push({ start, end: at });
  }
  if (skipSpace(text, at) < text.length)
    fail(`has text after its last segment: ${JSON.stringify(text.slice(at, at + 30))}`);
  return spans;
}

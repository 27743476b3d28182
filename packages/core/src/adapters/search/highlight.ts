import type { Span } from '../../types/results.js';
import type { QueryTerm } from './analyser.js';
import type { Term } from './reader.js';

/** The closest matches that one word of a query has. Its parts show only where the whole is nowhere. */
function matchesOf(word: readonly QueryTerm[], terms: readonly Term[]): Term[] {
  const same = ({ term }: QueryTerm): Term[] => terms.filter((found) => found.term === term);
  const started = ({ term, isOpen, isUnit }: QueryTerm): Term[] =>
    isOpen ? terms.filter((found) => found.isUnit === isUnit && found.term.startsWith(term)) : [];
  const [{ start, end }] = word;
  const wholes = word.filter((asked) => asked.start === start && asked.end === end);
  for (const asked of wholes) {
    const exact = same(asked);
    const found = exact.length > 0 ? exact : started(asked);
    if (found.length > 0) return found;
  }
  return word.flatMap((asked) => [...same(asked), ...started(asked)]);
}

/** Where a query's words match a text's terms, in order. Matches that overlap or touch are one span. */
export function highlight(query: readonly QueryTerm[][], terms: readonly Term[]): Span[] {
  const matches = query.flatMap((word) => matchesOf(word, terms)).sort((a, b) => a.start - b.start);
  const spans: { start: number; end: number }[] = [];
  for (const { start, end } of matches) {
    const last = spans.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else spans.push({ start, end });
  }
  return spans;
}

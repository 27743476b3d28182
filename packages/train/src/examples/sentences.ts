import type { Pack } from '@tsheg/core';
import {
  atomName,
  Context,
  createAtomReaders,
  createFold,
  distinctAtoms,
  levelOf,
  skipSpace,
  templatesInUse,
  valuesFrom,
  withoutFinalMark,
} from '@tsheg/core/internal';
import type { Document } from '../corpus/document.js';
import { Column, type Examples, Labels, standardOf } from './examples.js';
import { goldBlocks } from './gold-blocks.js';

/** Visits every candidate that needs a decision, with the right answer. */
export function forEachCandidate(
  pack: Pack,
  documents: readonly Document[],
  visit: (context: Context, isBoundary: boolean, document: Document) => void,
): void {
  const context = new Context(levelOf(pack, 'sentences'));
  for (const document of documents) {
    for (const { plain, endsWithin } of goldBlocks(document, 'sentences')) {
      context.finder.find(plain);
      context.open(plain);
      for (
        let mark = context.advance();
        mark && skipSpace(plain, mark.end) < plain.length;
        mark = context.advance()
      ) {
        visit(context, endsWithin(mark.start, mark.end), document);
      }
    }
  }
}

/** The words that take a full stop and, more often than not, go on with their sentence. */
export function induceAbbreviations(pack: Pack, documents: readonly Document[]): string[] {
  const fold = createFold(pack.folding);
  const leads = new Map<string, number>();
  forEachCandidate(pack, documents, (context, isBoundary) => {
    const token = context.at(-1);
    if (fold(context.mark) !== '.' || !/\p{L}/u.test(token) || !context.window.endsWith(token, context.start))
      return;
    leads.set(fold(token), (leads.get(fold(token)) ?? 0) + (isBoundary ? -1 : 1));
  });
  return [...leads].flatMap(([word, lead]) => (lead > 0 ? [word] : [])).sort();
}

/** The examples of `borrowed` come last. No abbreviation is induced from them. */
export function sentenceExamples(
  pack: Pack,
  documents: readonly Document[],
  borrowed: readonly Document[] = [],
): Examples & { abbreviations: string[] } {
  const spec = levelOf(pack, 'sentences');
  const atoms = distinctAtoms(templatesInUse(spec));
  const abbreviations = atoms.some(({ attribute }) => attribute === 'abbreviation')
    ? induceAbbreviations(pack, documents)
    : [];
  const listed = spec.abbreviations.map(withoutFinalMark);
  const readers = createAtomReaders(atoms, spec, createFold(pack.folding), [...listed, ...abbreviations]);
  const valuesOf = valuesFrom();
  const columns = atoms.map(() => new Column());
  const labels = new Labels();
  forEachCandidate(pack, [...documents, ...borrowed], (context, isBoundary, document) => {
    for (let a = 0; a < atoms.length; a++)
      columns[a].push(valuesOf(atoms[a].attribute).id(readers[a](context)));
    labels.add(isBoundary ? 0 : 1, standardOf(pack, document), document.weight);
  });
  labels.endSequence();
  const names = atoms.map(atomName);
  return {
    ...labels.finish(),
    outcomeCount: 2,
    valuesOf,
    abbreviations,
    column: (atom) => columns[names.indexOf(atomName(atom))].values,
  };
}

import type { Pack } from '@tsheg/core';
import {
  atomName,
  type Context,
  createAtomReader,
  createCandidateWalk,
  createFold,
  createGuessPass,
  distinctAtoms,
  firesAt,
  type Listener,
  levelOf,
  noFence,
  templatesInUse,
  valuesFrom,
  withoutFinalMark,
} from '@tsheg/core/internal';
import type { Document } from '../corpus/document.js';
import { createAugmenter } from './augment/augment.js';
import { Column, type Examples, Labels, standardOf } from './examples.js';
import { goldBlocks } from './gold-blocks.js';

/** Visits every mark, or every line break, that needs a decision, with the right answer. */
export function forEachCandidate(
  pack: Pack,
  documents: readonly Document[],
  visit: (context: Context, isBoundary: boolean, document: Document) => void,
  atLineBreaks = false,
): void {
  const { walk, finder } = createCandidateWalk(levelOf(pack, 'sentences'), atLineBreaks ? 'auto' : 'hard');
  for (const document of documents) {
    const fence = noFence();
    for (const { plain, endsWithin } of goldBlocks(document, 'sentences', atLineBreaks ? 'page' : 'line')) {
      const decide: Listener['decide'] = (context, start, end) => {
        const boundary = endsWithin(start, end);
        if (context.isLineBreak === atLineBreaks) visit(context, boundary, document);
        return { boundary, by: 'rule' };
      };
      finder.find(plain);
      walk(plain, { decide, report() {} }, fence);
    }
  }
}

/** The words that take a full stop and, more often than not, go on with their sentence. */
export function induceAbbreviations(pack: Pack, documents: readonly Document[]): string[] {
  const fold = createFold(pack.folding);
  const leads = new Map<string, number>();
  forEachCandidate(pack, documents, (context, isBoundary) => {
    const token = context.at(-1);
    if (fold(context.mark) !== '.' || !/\p{L}/u.test(token) || !context.text.endsWith(token, context.start))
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
  inducedEarlier: readonly string[] = [],
): Examples & { abbreviations: string[] } {
  const spec = levelOf(pack, 'sentences');
  const atoms = distinctAtoms(templatesInUse(spec));
  const abbreviations = atoms.some(({ attribute }) => attribute === 'abbreviation')
    ? [...new Set([...inducedEarlier, ...induceAbbreviations(pack, documents)])].sort()
    : [];
  const listed = spec.abbreviations.map(withoutFinalMark);
  const surroundings = { spec, fold: createFold(pack.folding), abbreviations: [...listed, ...abbreviations] };
  const valuesOf = valuesFrom();
  const names = atoms.map(atomName);
  const columns = atoms.map(() => new Column());
  const labels = new Labels();
  const atLineBreaks = new Column();

  /** Each kind of candidate has its own atoms. The columns of the others get 0. */
  function collect(from: readonly Document[], isLineBreak: boolean): void {
    const own = distinctAtoms(templatesInUse(spec).filter((template) => firesAt(template, isLineBreak)));
    const cellOf = names.map((name) => own.map(atomName).indexOf(name));
    const ids = new Int32Array(own.length);
    const readers = pack.standards.map((standard) => {
      // Guesses know only the listed abbreviations, in training as in use.
      const guess = createGuessPass({ ...surroundings, standard, abbreviations: listed }, isLineBreak);
      return createAtomReader(own, { ...surroundings, standard }, guess, valuesOf);
    });
    const visit = (context: Context, isBoundary: boolean, document: Document): void => {
      const standard = standardOf(pack, document);
      for (const reading of readers[standard].readings) reading.read(context, ids);
      for (let a = 0; a < atoms.length; a++) columns[a].push(cellOf[a] < 0 ? 0 : ids[cellOf[a]]);
      labels.add(isBoundary ? 0 : 1, standard, document.weight);
      atLineBreaks.push(Number(isLineBreak));
    };
    forEachCandidate(pack, from, visit, isLineBreak);
  }

  const augment = createAugmenter(pack, 'sentences');
  const copies = documents.flatMap((_, i) => augment(documents, i));
  if (spec.lineBreaks?.templates.length) collect([...documents, ...copies], true);
  // A wrapped page is there for its line breaks. Its marks are those of its originals.
  collect([...documents, ...copies.filter((copy) => !copy.isPage), ...borrowed], false);
  labels.endSequence();
  return {
    ...labels.finish(),
    outcomeCount: 2,
    valuesOf,
    abbreviations,
    atLineBreaks: atLineBreaks.values,
    column: (atom) => columns[names.indexOf(atomName(atom))].values,
  };
}

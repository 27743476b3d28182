import type { Pack } from '@tsheg/core';
import type { WordIndex } from '@tsheg/core/internal';
import {
  atomName,
  CELLS,
  Columns,
  columnNames,
  createFold,
  createPathReader,
  distinctAtoms,
  endsWord,
  FIRST,
  type History,
  indexWords,
  isListable,
  type Lexicon,
  levelOf,
  lexiconsOf,
  NOTHING,
  openDictionary,
  startsWord,
  tagFor,
  templatesInUse,
  Units,
  valuesFrom,
} from '@tsheg/core/internal';
import type { Document } from '../corpus/document.js';
import { createAugmenter } from './augment/augment.js';
import { Column, type Examples, Labels, standardOf } from './examples.js';
import { goldBlocks } from './gold-blocks.js';
import { jackknife } from './jackknife.js';
import { recount } from './recount.js';
import { merge, withoutOwnText } from './vocabulary.js';

/** Fills `units` with each window of a document in turn, and visits it with the right tags. */
function forEachWindow(document: Document, units: Units, tags: Uint8Array, visit: () => void): void {
  const { starts, ends, types } = units;
  for (const { plain, endsWithin } of goldBlocks(document, 'words')) {
    for (let from = 0; from < plain.length; ) {
      from = units.scan(plain, from);
      for (let i = FIRST, opens = true; i < units.limit; i++) {
        // A cut among a unit's trailing characters is a cut after the unit.
        const coreEnd = Math.min(ends[i], starts[i] + units.known.texts[types[i]].length);
        const isLast = i === units.limit - 1 || types[i] === NOTHING || types[i + 1] === NOTHING;
        const closes = isLast || endsWithin(coreEnd, ends[i]);
        tags[i] = tagFor(opens, closes);
        opens = closes;
      }
      visit();
    }
  }
}

function countWords(pack: Pack, units: Units, documents: readonly Document[]): Lexicon {
  const folded = units.known.strings(createFold(pack.folding));
  const tags = new Uint8Array(CELLS);
  const counts = new Map<string, number>();
  for (const document of documents) {
    forEachWindow(document, units, tags, () => {
      let spelling: string[] = [];
      for (let i = FIRST; i < units.limit; i++) {
        spelling.push(folded(units.types[i]));
        if (!endsWord(tags[i])) continue;
        const word = spelling.join(' ');
        if (isListable(spelling)) counts.set(word, (counts.get(word) ?? 0) + 1);
        spelling = [];
      }
    });
  }
  return { counts };
}

/** Gives the tag of each of a document's units. */
export function createTagReader(pack: Pack): (document: Document) => number[] {
  const units = new Units(levelOf(pack, 'words').units);
  const tags = new Uint8Array(CELLS);
  return (document) => {
    const found: number[] = [];
    forEachWindow(document, units, tags, () => found.push(...tags.subarray(FIRST, units.limit)));
    return found;
  };
}

/** The examples of `borrowed` come last, by standard. Their words, and those of copies, stay out of the vocabulary. */
export function wordExamples(
  pack: Pack,
  documents: readonly Document[],
  borrowed: readonly Document[] = [],
  earlier: readonly Lexicon[] = [],
): Examples & { vocabulary: Lexicon[] } {
  const spec = levelOf(pack, 'words');
  const fold = createFold(pack.folding);
  const templates = templatesInUse(spec);
  const atoms = distinctAtoms(templates);
  const parts = jackknife(pack, documents);
  const counted = parts.map((part) =>
    part.map((own) => countWords(pack, new Units(spec.units), spec.vocabularyWeight ? own : [])),
  );
  const kept = earlier.map((lexicon, standard) =>
    withoutOwnText(lexicon, merge(counted.map((part) => part[standard]))),
  );
  const vocabularyWithout = (part: number): Lexicon[] =>
    pack.standards.map((_, standard) =>
      merge(
        [kept, ...counted.filter((__, other) => other !== part)].flatMap(
          (lexicons) => lexicons[standard] ?? [],
        ),
      ),
    );

  function indexAll(): { lexicons: Lexicon[]; index: WordIndex } {
    const lexicons = lexiconsOf(pack, spec, vocabularyWithout(-1));
    return { lexicons, index: indexWords(pack, lexicons) };
  }

  const augment = createAugmenter(pack, 'words');
  const valuesOf = valuesFrom();
  const found = atoms.map(() => new Column());
  const labels = new Labels();
  const tags = new Uint8Array(CELLS);
  const lastPart = pack.standards.map((_, standard) =>
    borrowed.filter((document) => standardOf(pack, document) === standard),
  );
  let all: { lexicons: Lexicon[]; index: WordIndex } | undefined;
  [...parts, lastPart].forEach((byStandard, part) => {
    let index: WordIndex | undefined;
    byStandard.forEach((own, standard) => {
      if (own.length === 0) return;
      const columns = new Columns(columnNames(templates), {
        spec,
        fold,
        valuesOf,
        dictionary() {
          all ??= indexAll();
          index ??= recount(all.index, all.lexicons, lexiconsOf(pack, spec, vocabularyWithout(part)));
          return openDictionary(index, spec, standard);
        },
      });
      const { units } = columns;
      const readers = atoms.map((atom) => createPathReader(atom, columns, valuesOf));
      const copies = byStandard === lastPart ? [] : own.flatMap((_, i) => augment(own, i));
      for (const document of [...own, ...copies]) {
        forEachWindow(document, units, tags, () => {
          columns.fill();
          let history: History | undefined;
          for (let i = FIRST; i < units.limit; i++) {
            if (!history || startsWord(tags[i])) history = { start: i, previous: history };
            for (let a = 0; a < atoms.length; a++) found[a].push(readers[a](i, history));
            labels.add(tags[i], standard, document.weight);
          }
          labels.endSequence();
        });
      }
    });
  });
  const names = atoms.map(atomName);
  return {
    ...labels.finish(),
    outcomeCount: 4,
    valuesOf,
    vocabulary: vocabularyWithout(-1),
    column: (atom) => found[names.indexOf(atomName(atom))].values,
  };
}

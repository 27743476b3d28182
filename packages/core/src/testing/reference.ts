// The word tagger as a textbook would write it, with strings, maps and no tables. Tests hold the kernel to it.

import { compileAttributes, yesOrNo } from '../features/attributes.js';
import { extendKey } from '../features/templates.js';
import { findKey } from '../model/model.js';
import { openModel } from '../model/open.js';
import { createFold, type Fold } from '../text/fold.js';
import { levelOf } from '../types/options.js';
import type { Pack } from '../types/pack.js';
import { COST_SCALE, type Dictionary } from '../words/dictionary/dictionary.js';
import { childOf, entryOf } from '../words/dictionary/trie.js';
import { FIRST } from '../words/units/scanner.js';
import { B, E, endsWord, fits, M, S, startsWord, TAG_NAMES, tagFor } from '../words/units/tags.js';
import { LONG_WORD } from '../words/wasm/dictionary-walk.js';
import { workspaceFor } from '../words/workspace.js';

/** White space that cuts is a unit with no text. */
interface Unit {
  readonly text: string;
  readonly spaced: boolean;
}

interface Word {
  readonly start: number;
  readonly end: number;
  readonly entry: number;
}

const TAGS = [B, M, E, S];
const lengthOf = ({ start, end }: Word): number => end - start;
const covers = ({ start, end }: Word, i: number): boolean => start <= i && i < end;
/** Of two that are equally long, the first. */
const longest = (words: Word[]): Word | undefined => words.toSorted((a, b) => lengthOf(b) - lengthOf(a))[0];

function findWords(units: readonly string[], { nodes, idOf }: Dictionary): Word[] {
  const words: Word[] = [];
  for (let start = 0; start < units.length; start++) {
    let node = 0;
    for (let end = start + 1; end <= units.length; end++) {
      node = childOf(nodes, node, idOf(units[end - 1]));
      if (node === 0) break;
      if (entryOf(nodes, node)) words.push({ start, end, entry: entryOf(nodes, node) });
    }
  }
  return words;
}

/** The cheapest way through `count` units. Of two that cost the same, the one with the longer first word. */
function cheapestPath(count: number, words: readonly Word[], { costs }: Dictionary): Word[] {
  const from = new Map([[count, { cost: 0, path: [] as Word[] }]]);
  for (let start = count - 1; start >= 0; start--) {
    for (const word of [{ start, end: start + 1, entry: 0 }, ...words.filter((w) => w.start === start)]) {
      const rest = from.get(word.end) ?? { cost: 0, path: [] };
      const cost = costs[word.entry] + rest.cost;
      if (cost <= (from.get(start)?.cost ?? cost)) from.set(start, { cost, path: [word, ...rest.path] });
    }
  }
  return from.get(0)?.path ?? [];
}

/** What the dictionary says of each unit, by attribute. The last cell is for places outside the line. */
function dictionaryValues(
  units: readonly string[],
  fold: Fold,
  dictionary: Dictionary,
): Record<string, string>[] {
  const words = findWords(units.map(fold), dictionary);
  const path = cheapestPath(units.length, words, dictionary);
  return [...units, ''].map((unit, i) => {
    const found = {
      path: path.find((word) => covers(word, i)),
      start: longest(words.filter(({ start }) => start === i)),
      end: longest(words.filter(({ end }) => end === i + 1)),
      unit: words.find(({ start, end }) => start === i && end === i + 1),
      pair: words.find(({ start, end }) => start === i && end === i + 2),
    };
    const match = longest(words.filter((word) => covers(word, i)));
    const size = (word?: Word): string => String(Math.min(word ? lengthOf(word) : 0, LONG_WORD));
    const tag = (word?: Word): string =>
      unit && (word ? TAG_NAMES[tagFor(word.start === i, word.end === i + 1)] : 'none');
    const values: Record<string, string> = {
      pathTag: tag(found.path),
      path: tag(found.path) + (unit && size(found.path)),
      matchTag: tag(match),
      match: tag(match) + (match ? size(match) : ''),
      startLength: size(found.start),
      endLength: size(found.end),
    };
    for (const [name, word] of Object.entries(found)) {
      const entry = word?.entry ?? 0;
      values[`${name}Pos`] = dictionary.partOfSpeech(entry);
      values[`${name}Sources`] = dictionary.sources(entry);
      values[`${name}Band`] = entry ? String(Math.floor(dictionary.costs[entry] / (2 * COST_SCALE))) : 'none';
    }
    return values;
  });
}

export interface Reference {
  /** The greatest score of any legal tagging within `gaps`. */
  best(units: readonly Unit[], gaps: readonly number[]): number;
  /** The score of one tagging, or minus infinity if it is not legal. */
  scoreOf(units: readonly Unit[], gaps: readonly number[], tags: readonly number[]): number;
}

export function createReference(pack: Pack, standard: string): Reference {
  const spec = levelOf(pack, 'words');
  const fold = createFold(pack.folding);
  const bySpelling = compileAttributes(spec, fold);
  const { templates, valuesOf, model, standard: index } = openModel(spec, 'words', standard);

  /** By unit, the score of each tag. */
  function emissions(units: readonly Unit[]): number[][] {
    const texts = units.map(({ text }) => text);
    const fromDictionary = dictionaryValues(texts, fold, workspaceFor(pack, standard).dictionary());
    function valueAt(attribute: string, i: number): string {
      const hasPrevious = i > 0 && i < units.length;
      if (attribute === 'spaced') return hasPrevious ? yesOrNo(units[i].spaced) : '';
      if (attribute === 'repeated') return hasPrevious ? yesOrNo(fold(texts[i]) === fold(texts[i - 1])) : '';
      const ofSpelling = bySpelling.get(attribute)?.(texts[i] ?? '');
      return ofSpelling ?? (fromDictionary[i] ?? fromDictionary[units.length])[attribute];
    }
    return units.map((_, i) => {
      const scores = [0, 0, 0, 0];
      for (const { atoms, radices, table, weights } of templates) {
        const ids = atoms.map(({ attribute, at }) =>
          valuesOf(attribute).id(valueAt(attribute, i + Number(at))),
        );
        const key = ids.reduce((key, id, a) => extendKey(key, radices[a], id), 0);
        const row = findKey(table, key);
        if (row >= 0) for (const tag of [B, M, E]) scores[tag] += weights[3 * row + tag];
      }
      return scores;
    });
  }

  /** The gain of tagging unit `i` with `tag` after `previous`. The line is taken to follow a whole word. */
  function steps(units: readonly Unit[], gaps: readonly number[]) {
    const scores = emissions(units);
    return (i: number, previous: number, tag: number): number =>
      endsWord(previous) === startsWord(tag) && fits(tag, gaps[i], gaps[i + 1])
        ? model.transitions[index][4 * previous + tag] + scores[i][tag]
        : Number.NEGATIVE_INFINITY;
  }

  return {
    best(units, gaps) {
      const step = steps(units, gaps);
      let best = TAGS.map((tag): number => (tag === S ? 0 : Number.NEGATIVE_INFINITY));
      for (let i = 0; i < units.length; i++)
        best = TAGS.map((tag) => Math.max(...best.map((score, previous) => score + step(i, previous, tag))));
      return Math.max(...best);
    },
    scoreOf(units, gaps, tags) {
      const step = steps(units, gaps);
      return tags.reduce((sum, tag, i) => sum + step(i, tags[i - 1] ?? S, tag), 0);
    },
  };
}

/** Tags one line with the kernel, inside the pack's rules, and gives what the reference needs to judge it. */
export function tagWithKernel(
  pack: Pack,
  standard: string,
  line: string,
): { units: Unit[]; gaps: number[]; tags: number[] } {
  const { units, constraints, tags, rules, tagger } = workspaceFor(pack, standard, 'model');
  units.scan(line, 0);
  constraints.reset(units);
  rules()(line, constraints);
  tagger()();
  const { types, starts, ends, known, limit } = units;
  return {
    units: Array.from(types.subarray(FIRST, limit), (type, i) => ({
      text: known.texts[type],
      spaced: starts[FIRST + i] > ends[FIRST + i - 1],
    })),
    gaps: [...constraints.gaps.subarray(FIRST, limit + 1)],
    tags: [...tags.subarray(FIRST, limit)],
  };
}

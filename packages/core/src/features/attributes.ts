import { CharacterRuns } from '../patterns/character-runs.js';
import { whole } from '../patterns/regexps.js';
import type { Fold } from '../text/fold.js';
import type { AttributeSpec, LevelSpec, Pattern } from '../types/pack.js';

/** Gives the value that a template sees for a token, unit or place. */
export type Attribute = (text: string) => string;

/** The attributes that every pack has, at both levels. */
export const TEXT_ATTRIBUTES = ['text', 'typed', 'length'];

export const yesOrNo = (holds: boolean): string => (holds ? 'yes' : 'no');

type Counter = (text: string) => number;

/** It remembers two texts, since one candidate's next clause is the clause of the next candidate. */
function createCounter(source: Pattern): Counter {
  const pattern = new RegExp(source, 'gu');
  const runs = CharacterRuns.of(source);
  const texts = ['', ''];
  const counts = [0, 0];
  let oldest = 0;
  return (text) => {
    if (text === texts[0]) return counts[0];
    if (text === texts[1]) return counts[1];
    let found = runs?.count(text) ?? -1;
    if (found < 0)
      for (found = 0, pattern.lastIndex = 0; found <= text.length && pattern.test(text); ) found++;
    texts[oldest] = text;
    counts[oldest] = found;
    oldest ^= 1;
    return found;
  };
}

function banded(count: Counter, bands: readonly number[]): Attribute {
  if (bands.length === 0) return (text) => String(count(text));
  const most = bands[bands.length - 1];
  const names = Array.from({ length: most + 1 }, (_, found) =>
    String(bands.findLast((band) => band <= found) ?? 0),
  );
  return (text) => names[Math.min(count(text), most)];
}

function compile(spec: AttributeSpec, fold: Fold, counters: Map<Pattern, Counter>): Attribute {
  switch (spec.kind) {
    case 'classes': {
      const classes = spec.classes.map(([name, pattern]) => ({ name, pattern: whole(pattern) }));
      return (text) =>
        classes.find(({ pattern }) => pattern.test(text))?.name ?? (spec.keepOthers ? text : 'other');
    }
    case 'extract': {
      const pattern = new RegExp(spec.pattern, 'u');
      return (text) => {
        const match = pattern.exec(text);
        return match ? (match[1] ?? match[0]) : 'none';
      };
    }
    case 'replace': {
      const pattern = new RegExp(spec.pattern, 'gu');
      return (text) => text.replace(pattern, spec.with);
    }
    case 'count': {
      const counter = counters.get(spec.pattern) ?? createCounter(spec.pattern);
      counters.set(spec.pattern, counter);
      return banded(counter, spec.bands);
    }
    case 'in': {
      const entries = new Set(spec.asTyped ? spec.list : spec.list.map(fold));
      return (text) => yesOrNo(entries.has(text));
    }
  }
}

/** A level's attributes by name. Each maps "nothing there", the empty string, to itself. */
export function compileAttributes(spec: LevelSpec, fold: Fold): Map<string, Attribute> {
  const attributes = new Map<string, Attribute>([
    ['text', fold],
    ['typed', (text) => text],
    ['length', (text) => text && String([...text].length)],
  ]);
  const counters = new Map<Pattern, Counter>();
  for (const [name, definition] of spec.attributes) {
    const attribute = compile(definition, fold, counters);
    attributes.set(name, (text) => text && attribute(definition.asTyped ? text : fold(text)));
  }
  return attributes;
}

import { CharacterRuns } from '../patterns/character-runs.js';
import { whole } from '../patterns/regexps.js';
import type { Fold } from '../text/fold.js';
import type { AttributeSpec, LevelSpec } from '../types/pack.js';

/** Gives the value that a template sees for a token, unit or place. */
export type Attribute = (text: string) => string;

/** The attributes that every pack has, at both levels. */
export const TEXT_ATTRIBUTES = ['text', 'typed', 'length'];

export const yesOrNo = (holds: boolean): string => (holds ? 'yes' : 'no');

function count(pattern: RegExp, bands: readonly number[]): Attribute {
  const most = bands.at(-1) ?? Number.POSITIVE_INFINITY;
  const runs = CharacterRuns.of(pattern.source);
  const names: string[] = [];
  return (text) => {
    let found = runs?.count(text) ?? -1;
    if (found < 0) for (found = 0, pattern.lastIndex = 0; found < most && pattern.test(text); ) found++;
    if (bands.length === 0) return String(found);
    names[Math.min(found, most)] ??= String(bands.findLast((band) => band <= found) ?? 0);
    return names[Math.min(found, most)];
  };
}

function compile(spec: AttributeSpec, fold: Fold): Attribute {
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
    case 'count':
      return count(new RegExp(spec.pattern, 'gu'), spec.bands);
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
  for (const [name, definition] of spec.attributes) {
    const attribute = compile(definition, fold);
    attributes.set(name, (text) => text && attribute(definition.asTyped ? text : fold(text)));
  }
  return attributes;
}

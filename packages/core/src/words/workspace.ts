import { createFold } from '../text/fold.js';
import { levelOf } from '../types/options.js';
import type { Pack, WordRule } from '../types/pack.js';
import { createMatcher } from './decoding/matchers.js';
import { createMaxent, type Maxent } from './decoding/maxent.js';
import { type Dictionary, openDictionary, wordIndexOf } from './dictionary/dictionary.js';
import { Constraints } from './rules/constraints.js';
import { createRulePass, type RulePass } from './rules/rule-pass.js';
import { CELLS, Units } from './units/scanner.js';

/** The tables and scratch arrays for one pack and standard. Segmenters share them, so making one is cheap. */
export interface Workspace {
  readonly units: Units;
  readonly constraints: Constraints;
  readonly tags: Uint8Array;
  readonly wordEnds: Int32Array;
  rules(): RulePass;
  /** The rules, then the guesses for dictionary matching. */
  rulesAndGuesses(): RulePass;
  dictionary(): Dictionary;
  maxent(): Maxent;
  matcher(): (gaps: Uint8Array, tags: Uint8Array) => void;
  /** The folded text of a unit type. */
  folder(): (type: number) => string;
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

function createWorkspace(pack: Pack, standard: string): Workspace {
  const spec = levelOf(pack, 'words');
  const fold = createFold(pack.folding);
  const units = new Units(spec.units);
  const passOf = (rules: readonly WordRule[]): RulePass =>
    createRulePass(
      rules.filter((rule) => (rule.standard ?? standard) === standard),
      units,
      fold,
    );
  const dictionary = once(() =>
    openDictionary(wordIndexOf(pack, spec), spec, pack.standards.indexOf(standard)),
  );
  return {
    units,
    constraints: new Constraints(),
    tags: new Uint8Array(CELLS),
    wordEnds: new Int32Array(CELLS),
    rules: once(() => passOf(spec.rules)),
    rulesAndGuesses: once(() => passOf([...spec.rules, ...spec.otherwise])),
    dictionary,
    maxent: once(() => createMaxent(standard, units, { spec, fold, dictionary })),
    matcher: once(() => createMatcher(spec.matcher, dictionary(), units, fold)),
    folder: once(() => units.known.strings(fold)),
  };
}

const workspaces = new WeakMap<Pack, Map<string, Workspace>>();

export function workspaceFor(pack: Pack, standard: string): Workspace {
  const byStandard = workspaces.get(pack) ?? new Map<string, Workspace>();
  const workspace = byStandard.get(standard) ?? createWorkspace(pack, standard);
  workspaces.set(pack, byStandard.set(standard, workspace));
  return workspace;
}

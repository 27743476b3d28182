import { createFold } from '../text/fold.js';
import { levelOf } from '../types/options.js';
import type { Pack } from '../types/pack.js';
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
  /** Absent where dictionary matching decides. */
  readonly maxent: Maxent | undefined;
  /** The rules; for dictionary matching, the pack's guesses follow them. */
  rules(): RulePass;
  /** What tags the window's units, within the constraints. */
  tagger(): () => void;
  dictionary(): Dictionary;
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

function createWorkspace(
  pack: Pack,
  standard: string,
  hasModel: boolean,
  dictionary: () => Dictionary,
): Workspace {
  const spec = levelOf(pack, 'words');
  const fold = createFold(pack.folding);
  const maxent = hasModel ? createMaxent(standard, { spec, fold, dictionary }) : undefined;
  const { units = new Units(spec.units), tags = new Uint8Array(CELLS) } = maxent ?? {};
  const constraints = new Constraints(maxent?.gaps);
  const rules = [...spec.rules, ...(maxent ? [] : spec.otherwise)].filter(
    (rule) => (rule.standard ?? standard) === standard,
  );

  function matching(): () => void {
    const match = createMatcher(spec.matcher, dictionary(), units, fold);
    return () => match(constraints.gaps, tags);
  }

  return {
    units,
    constraints,
    tags,
    wordEnds: new Int32Array(CELLS),
    maxent,
    rules: once(() => createRulePass(rules, units, fold)),
    tagger: once(() => maxent?.tag ?? matching()),
    dictionary,
    folder: once(() => units.known.strings(fold)),
  };
}

type Workspaces = Record<'model' | 'matcher', () => Workspace>;

function createWorkspaces(pack: Pack, standard: string): Workspaces {
  const spec = levelOf(pack, 'words');
  const dictionary = once(() =>
    openDictionary(wordIndexOf(pack, spec), spec, pack.standards.indexOf(standard)),
  );
  return {
    model: once(() => createWorkspace(pack, standard, true, dictionary)),
    matcher: once(() => createWorkspace(pack, standard, false, dictionary)),
  };
}

const workspaces = new WeakMap<Pack, Map<string, Workspaces>>();

export function workspaceFor(
  pack: Pack,
  standard: string,
  decidedBy: keyof Workspaces = 'matcher',
): Workspace {
  const byStandard = workspaces.get(pack) ?? new Map<string, Workspaces>();
  const both = byStandard.get(standard) ?? createWorkspaces(pack, standard);
  workspaces.set(pack, byStandard.set(standard, both));
  return both[decidedBy]();
}

import { type Dictionary, openDictionary, wordIndexOf } from '../dictionary/dictionary.js';
import { levelOf } from '../options.js';
import type { Pack, WordRule } from '../pack.js';
import { createFold } from '../text/fold.js';
import { createMatcher } from './matchers.js';
import { createMaxent, type Maxent } from './maxent.js';
import { Constraints, createRulePass, type RulePass } from './rules.js';
import { CELLS, Units } from './units.js';

/** The tables and scratch arrays for one pack and standard. Segmenters share them, so making one is cheap. */
export interface Kernel {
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

function createKernel(pack: Pack, standard: string): Kernel {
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

const kernels = new WeakMap<Pack, Map<string, Kernel>>();

export function kernelFor(pack: Pack, standard: string): Kernel {
  const byStandard = kernels.get(pack) ?? new Map<string, Kernel>();
  const kernel = byStandard.get(standard) ?? createKernel(pack, standard);
  kernels.set(pack, byStandard.set(standard, kernel));
  return kernel;
}

import { readFileSync } from 'node:fs';

/** esbuild heads each module's code with its path. */
const MODULE = /^(?=\/\/ (?:packages|node_modules)\/\S+$)/m;
const OWN_SOURCE = /^\/\/ (packages\/\S+\.ts)$/m;

/** Whether a source declares with `let` what the bundle calls `name`, which may have gained a number. */
const isVariable = (source, name) =>
  [...source.matchAll(/^(?:export )?let (\w+)/gm)].some(([, variable]) => name.startsWith(variable));

/**
 * A bundle's top-level constants come out of esbuild as `var`, which engines must load and check at every use.
 * Making ours `const` again lets them be folded into the inner loops.
 * @param {string} bundle
 */
export const restoreConstants = (bundle) =>
  bundle
    .split(MODULE)
    .map((code) => {
      const file = OWN_SOURCE.exec(code)?.[1];
      if (!file) return code;
      const source = readFileSync(file, 'utf8');
      return code.replace(/^var (?=(\w+) = |[[{])/gm, (old, name = '') =>
        isVariable(source, name) ? old : 'const ',
      );
    })
    .join('');

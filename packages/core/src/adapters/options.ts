import { TshegError } from '../types/errors.js';
import { oneOf, settle } from '../types/options.js';
import type { Pack } from '../types/pack.js';

/** An adapter takes a segmenter's options beside its `own`, so a misspelling is matched against both. */
export function checkOptionNames(pack: Pack, options: object, own: readonly string[]): void {
  const known = [...own, ...Object.keys(settle(pack, {}))];
  if (typeof options !== 'object' || options === null) {
    throw new TshegError('option', `Options must be an object, with any of: ${known.join(', ')}.`);
  }
  for (const name of Object.keys(options)) oneOf('option', name, known);
}

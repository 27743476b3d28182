import { TshegError } from '@tsheg/core';

/** The `abbrev_types` of a Punkt model in JSON, sorted, for a pack's list or the `abbreviations` option. */
export function readPunktAbbreviations(json: string, file = 'punkt_params.json'): string[] {
  let types: unknown;
  try {
    types = JSON.parse(json)?.abbrev_types;
  } catch (error) {
    throw new TshegError('input', `This is not JSON: ${(error as Error).message}.`, { file });
  }
  if (!Array.isArray(types) || !types.every((type) => typeof type === 'string'))
    throw new TshegError('input', 'Expected an object whose "abbrev_types" is an array of strings.', {
      file,
    });
  const entries = types.map((type) => type.normalize().replace(/\s+/g, ' ').trim());
  return [...new Set(entries)].filter(Boolean).sort();
}

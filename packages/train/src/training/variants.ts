import type { Level, Pack } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import { levelOf, unknownName } from '@tsheg/core/internal';

/** A built pack has its dictionaries only as an index that is tied to its own word model. */
export function requireSource(pack: Pack, level: Level): void {
  if (level !== 'words' || !pack.words?.dictionaries.some(({ text }) => text === undefined)) return;
  throw new TshegError(
    'pack',
    "A built pack's word model cannot be replaced. Compile the pack from its folder, with compilePack.",
  );
}

/** The pack with another model at one level. */
export function withModel(pack: Pack, level: Level, model: Uint8Array): Pack {
  requireSource(pack, level);
  return { ...pack, [level]: { ...levelOf(pack, level), model, index: undefined } };
}

/** The pack as if its `use:` line named these templates and sets. It needs training before its model is used. */
export function withTemplates(pack: Pack, level: Level, names: readonly string[]): Pack {
  const spec = levelOf(pack, level);
  const known = new Map([
    ...spec.sets,
    ...spec.templates.map(({ name }): [string, string[]] => [name, [name]]),
  ]);
  const use = names.flatMap((name) => {
    const templates = known.get(name);
    if (!templates) throw new TshegError('option', unknownName('template or set', name, [...known.keys()]));
    return templates;
  });
  return { ...pack, [level]: { ...spec, use: [...new Set(use)] } };
}

import { checkModels } from '@tsheg/core/compile/modules';
import { LEVELS } from '@tsheg/core/options';
import { loadSourcePack } from '../../packs/load.js';
import { counted } from '../../progress.js';

export async function check(folder: string): Promise<void> {
  const pack = await loadSourcePack(folder);
  checkModels(pack);
  console.log(`${folder} is a valid pack: ${pack.name} (${pack.code})`);
  if (pack.standards.length > 1) console.log(`  standards: ${pack.standards.join(', ')}`);
  for (const level of LEVELS) {
    const spec = pack[level];
    if (!spec) continue;
    const model = spec.use.length > 0 ? `a model of ${counted(spec.use.length, 'template')}` : 'no model';
    console.log(`  ${level}: ${counted(spec.rules.length, 'rule')}, ${model}`);
  }
}

import type { Command } from 'commander';
import { examples } from '../../options.js';

export function addPackCommands(program: Command): void {
  program
    .command('build')
    .description('compile a pack folder into its dist/, ready for "npm pack"')
    .argument('<dir>', 'the pack folder')
    .addHelpText('after', examples('tsheg build my-pack'))
    .action(async (folder) => (await import('./build.js')).build(folder));
}

import type { Command } from 'commander';
import {
  corporaOption,
  corpusFormatOption,
  encodingOption,
  examples,
  langOption,
  levelOption,
  standardOption,
} from './options.js';

export function addPackCommands(program: Command): void {
  program
    .command('init')
    .description('make a pack folder: an editable copy of a pack, or a new language')
    .argument('<dir>', "the folder to make; its name is the package's")
    .option('--from <pack>', 'the language code, package name or folder to copy')
    .addHelpText('after', examples('tsheg init my-pack --from CODE', 'tsheg init my-language'))
    .action(async (folder, flags) => (await import('../commands/init.js')).init(folder, flags));

  program
    .command('check')
    .description("validate a pack's YAML, lists and models, and run its fixtures")
    .argument('<dir>', 'the pack folder')
    .addHelpText('after', examples('tsheg check my-pack'))
    .action(async (folder) => (await import('../commands/check.js')).check(folder));

  program
    .command('train')
    .description("train one level's model, and write it into the pack folder")
    .argument(
      '[corpus...]',
      "files or folders, each as PATH or STANDARD=PATH; by default, the pack's recipe or its own text",
    )
    .addOption(langOption('the pack folder'))
    .addOption(levelOption().makeOptionMandatory())
    .addOption(standardOption())
    .addOption(corpusFormatOption())
    .addOption(encodingOption())
    .addOption(corporaOption())
    .option('--adapt', "start from the pack's model, and keep what it knows")
    .addHelpText(
      'after',
      examples(
        'tsheg train --lang my-pack --level sentences',
        'tsheg train gold.txt --lang my-pack --level words --adapt',
        'tsheg train coarse=news/ fine=treebank.conllu --lang my-pack --level words',
        'tsheg train --corpora corpora --lang my-pack --level words',
      ),
    )
    .action(async (corpora, flags, command: Command) => {
      const isFromEnvironment = command.getOptionValueSource('corpora') === 'env';
      await (await import('../commands/train-in-worker.js')).trainInWorker(corpora, {
        ...flags,
        isFromEnvironment,
      });
    });

  program
    .command('build')
    .description('compile a pack folder into its dist/, ready for "npm pack"')
    .argument('<dir>', 'the pack folder')
    .addHelpText('after', examples('tsheg build my-pack'))
    .action(async (folder) => (await import('../commands/build.js')).build(folder));
}

import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  corpusFormatOption,
  encodingOption,
  examples,
  langOption,
  levelOption,
  modeOption,
  standardOption,
  wholeNumber,
} from './options.js';

const listOf =
  <T>(parse: (item: string) => T) =>
  (value: string): T[] =>
    value.split(',').map((item) => parse(item.trim()));

function percentage(value: string): number {
  if (/^\d+(?:\.\d+)?$/.test(value) && Number(value) <= 100) return Number(value);
  throw new InvalidArgumentError('Expected a number from 0 to 100.');
}

/** What `evaluate` and `compare` share: the gold corpus, and which model is scored on it. */
const scoring = (command: Command): Command =>
  command
    .argument(
      '[gold...]',
      "corpus files or folders with the right segments; by default, the pack's development text",
    )
    .addOption(langOption())
    .addOption(levelOption())
    .addOption(standardOption())
    .option('--folds <n>', 'cross-validate by document: train and score n models', wholeNumber(2))
    .option(
      '--train <corpus>',
      'score a new model of this corpus; may be repeated',
      (path, paths: string[] = []) => [...paths, path],
    )
    .option('--curve', 'add a learning curve')
    .addOption(
      new Option('--sizes <n,n…>', "the curve's training sizes, in sentences or words")
        .argParser(listOf(wholeNumber(1)))
        .implies({ curve: true }),
    )
    .option('--known-words <file>', "the vocabulary for OOV scores (default: the model's training words)")
    .addOption(corpusFormatOption())
    .addOption(encodingOption())
    .option('--json', 'print JSON, with scores in percent');

const NEVER_WRITES =
  "\nExperiments that train use 5 folds unless --folds or --train is given; with no gold file, they train on the\npack's own text. They never change the pack.";

export function addMeasureCommands(program: Command): void {
  scoring(program.command('evaluate'))
    .description('score a pack against a gold corpus')
    .addOption(modeOption())
    .addHelpText('after', NEVER_WRITES)
    .addHelpText(
      'after',
      examples(
        'tsheg evaluate gold.jsonl --lang vi',
        'tsheg evaluate corpus.conllu --lang my-pack --level words --folds 10 --curve',
      ),
    )
    .action(async (gold, flags) => (await import('../commands/evaluate.js')).runEvaluate(gold, flags));

  scoring(program.command('compare'))
    .description('score rules, maxent and hybrid side by side, and show what they get wrong')
    .option('--sets <a,b…>', 'rank these template sets; A+B joins two', listOf(String))
    .option('--ablate', 'leave out each template in turn')
    .addOption(
      new Option('--mode <mode>', 'the mode for --sets, --ablate and --curve')
        .choices(['maxent', 'hybrid'])
        .default('hybrid'),
    )
    .addOption(
      new Option('--metric <metric>', 'the F1 that ranks, gains and charts use')
        .choices(['span', 'boundary'])
        .default('span'),
    )
    .option(
      '--worst <n>',
      'how many errors to show (default: 10, and 100 in the HTML report)',
      wholeNumber(0),
    )
    .option('--html <file>', 'also write a self-contained report with charts')
    .addHelpText('after', NEVER_WRITES)
    .addHelpText(
      'after',
      examples(
        'tsheg compare --lang bo --level sentences',
        'tsheg compare corpus.jsonl --lang bo --sets A,E,default --folds 5 --html report.html',
      ),
    )
    .action(async (gold, flags) => (await import('../commands/compare.js')).runCompare(gold, flags));

  program
    .command('suggest')
    .description("propose entries for a pack's sentence lists, as lines to paste into them")
    .argument('<files...>', 'a gold corpus, raw text or a punkt_params.json; see --from')
    .addOption(
      new Option('--from <source>', 'gold: boundary and non-boundary words; text or punkt: abbreviations')
        .choices(['gold', 'text', 'punkt'])
        .default('gold'),
    )
    .addOption(langOption().makeOptionMandatory(false))
    .addOption(standardOption())
    .addOption(
      new Option(
        '--token <side>',
        'for gold: the word before the mark, or after it (default: before)',
      ).choices(['before', 'after']),
    )
    .option(
      '--min-count <n>',
      'the fewest sightings at a mark (default: 5 for gold, 1 for text)',
      wholeNumber(1),
    )
    .option('--min-precision <percent>', 'for gold: the lowest precision (default: 95)', percentage)
    .option('--all', "include what the pack's rules or abbreviations cover already")
    .addOption(corpusFormatOption())
    .addOption(encodingOption())
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      examples(
        'tsheg suggest gold.jsonl --lang bo',
        'tsheg suggest --from text news.txt --lang my-pack',
        'tsheg suggest --from punkt punkt_params.json >> my-pack/lists/abbreviations.txt',
      ),
    )
    .action(async (files, flags) => (await import('../commands/suggest.js')).runSuggest(files, flags));
}

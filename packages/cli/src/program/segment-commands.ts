import { LINE_BREAKS } from '@tsheg/core/internal';
import { type Command, Option } from 'commander';
import { OFFSET_UNITS, type Request } from '../pipeline/input/request.js';
import {
  encodingOption,
  examples,
  langOption,
  levelOption,
  modeOption,
  standardOption,
  wholeNumber,
} from './options.js';

const MOST_JOBS = 256;

const listOption = (flags: string, description: string): Option =>
  new Option(flags, `${description}; may be repeated`).argParser((file, files: string[] = []) => [
    ...files,
    file,
  ]);

const segmentingOptions = (): Option[] => [
  modeOption(),
  standardOption(),
  new Option(
    '--line-breaks <kind>',
    'soft ends a sentence only at a blank line; auto, for pasted text, decides each line break',
  )
    .choices(LINE_BREAKS)
    .default('hard'),
  listOption('--abbreviations <file>', "a list to add to the pack's abbreviations"),
  listOption(
    '--user-words <file>',
    'words to keep whole, one a line or in the form "word [frequency] [tag]"',
  ),
  new Option('--no-split-affixes', 'leave a fused affix on its syllable'),
];

const inputOptions = (): Option[] => [
  new Option('--input <format>', 'how to read the input; jsonl for *.jsonl files, else text').choices([
    'text',
    'jsonl',
  ]),
  new Option('--field <name>', 'the JSON field that holds the text (default: "text")'),
  new Option('--on-error <action>', 'what a bad JSON line does').choices(['stop', 'skip']).default('stop'),
  encodingOption(),
];

const outputOptions = (formats: Request['format'][]): Option[] => [
  new Option('--format <format>', "what to write; the input's format by default").choices(formats),
  new Option('--offsets <unit>', 'write JSON lines with offsets in this unit').choices(OFFSET_UNITS),
  new Option('-o, --output <file>', 'write to this file, which appears only once it is complete'),
  new Option('-j, --jobs <count>', 'threads to use; the order is kept')
    .argParser(wholeNumber(1, MOST_JOBS))
    .default(1),
];

interface Variant {
  readonly name: string;
  readonly result: Request['result'];
  readonly description: string;
  readonly formats: Request['format'][];
  readonly own: Option[];
  readonly examples: string[];
}

const variants = (): Variant[] => [
  {
    name: 'sentences',
    result: 'sentences',
    description: 'split text into sentences, one to a line',
    formats: ['text', 'jsonl', 'conllu'],
    own: [],
    examples: [
      'tsheg sentences --lang CODE book.txt',
      'tsheg sentences --lang CODE --field body pages.jsonl.gz -o split.jsonl',
    ],
  },
  {
    name: 'words',
    result: 'words',
    description: 'split text into words, line by line',
    formats: ['text', 'jsonl', 'conllu'],
    own: [
      new Option('--separator <text>', 'what goes between words; \\t and \\n are understood (default: " ")'),
      new Option('--joiner <text>', 'what stands for a space inside a word (default: "_")'),
    ],
    examples: [
      'tsheg words --lang CODE --user-words names.txt book.txt',
      'tsheg words --lang CODE --offsets codepoint --jobs 4 pages.jsonl',
    ],
  },
  {
    name: 'chunks',
    result: 'chunks',
    description: 'pack the sentences of each file or JSON record into chunks',
    formats: ['text', 'jsonl'],
    own: [
      new Option('--size <length>', 'the longest chunk, in UTF-16 code units')
        .argParser(wholeNumber(1))
        .makeOptionMandatory(),
      new Option('--overlap <length>', 'how much a chunk may repeat of the one before')
        .argParser(wholeNumber(0))
        .default(0),
    ],
    examples: ['tsheg chunks --lang CODE --size 500 --overlap 100 --format jsonl book.txt'],
  },
  {
    name: 'explain',
    result: 'decisions',
    description: "show the rule or the model's evidence behind each candidate",
    formats: ['text', 'jsonl'],
    own: [levelOption().default('sentences')],
    examples: ['tsheg explain --lang CODE --level words puzzle.txt'],
  },
];

export function addSegmentCommands(program: Command): void {
  for (const variant of variants()) {
    const command = program
      .command(variant.name)
      .description(variant.description)
      .argument('[file...]', 'text or JSON lines, gzipped or not; standard input by default')
      .addHelpText('after', examples(...variant.examples))
      .action(async (files, flags) =>
        (await import('../commands/segment.js')).segment(variant.result, files, flags),
      );
    const groups = {
      'Options:': [langOption(), ...variant.own, ...segmentingOptions()],
      'Input:': inputOptions(),
      'Output:': outputOptions(variant.formats),
    };
    for (const [heading, options] of Object.entries(groups)) {
      for (const option of options) command.addOption(option.helpGroup(heading));
    }
  }
}

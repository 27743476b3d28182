import type { Pack } from '@tsheg/core';
import { TshegError } from '@tsheg/core';
import { createFold, levelOf, withoutFinalMark } from '@tsheg/core/internal';
import { learnAbbreviations, readPunktAbbreviations, type Suggestion, suggestEntries } from '@tsheg/train';
import { type CorpusFlags, readCorpora } from '../corpora/files.js';
import { readText } from '../files/read.js';
import { loadPack } from '../packs/load.js';
import { visible } from '../terminal/visible.js';

export interface SuggestFlags extends CorpusFlags {
  readonly from: 'gold' | 'text' | 'punkt';
  readonly lang?: string;
  readonly token?: 'before' | 'after';
  readonly minCount?: number;
  readonly minPrecision?: number;
  readonly all?: boolean;
  readonly json?: boolean;
}

/** The entries for `--json`, and the same as lines of a list file. */
interface Proposal {
  readonly entries: readonly object[];
  readonly lines: readonly string[];
}

function fromGold(pack: Pack | undefined, files: readonly string[], flags: SuggestFlags): Proposal {
  if (!pack) throw new TshegError('option', 'A gold corpus needs --lang. For raw text, add --from text.');
  const documents = readCorpora(pack, files, { ...flags, level: 'sentences' });
  const entries = suggestEntries(pack, documents, { ...flags, token: flags.token === 'after' ? 1 : -1 });
  const line = ({ entry, right, count, precision, gain }: Suggestion): string =>
    `${entry}  # right ${right} of ${count}, ${precision.toFixed(1)}%, gain ${gain}`;
  const list = (heading: string, boundary: boolean): string[] => {
    const own = entries.filter((suggestion) => suggestion.boundary === boundary);
    return own.length ? [`# ${heading}`, ...own.map(line)] : [];
  };
  return { entries, lines: [...list('Boundary words', true), ...list('Non-boundary words', false)] };
}

function* textsOf(files: readonly string[], encoding: string | undefined): Iterable<string> {
  for (const file of files) yield readText(file, encoding);
}

function abbreviations(pack: Pack | undefined, files: readonly string[], flags: SuggestFlags): Proposal {
  if (flags.token || flags.minPrecision !== undefined || flags.corpusFormat)
    throw new TshegError('option', '--token, --min-precision and --corpus-format are for --from gold.');
  const fold = pack ? createFold(pack.folding) : String;
  const listed = pack && !flags.all ? levelOf(pack, 'sentences').abbreviations : [];
  const known = new Set(listed.map((entry) => fold(withoutFinalMark(entry))));
  const isNew = (entry: string): boolean => !known.has(fold(entry));
  if (flags.from === 'punkt') {
    const found = files.flatMap((file) => readPunktAbbreviations(readText(file, flags.encoding), file));
    const lines = [...new Set(found)].filter(isNew);
    return { entries: lines.map((entry) => ({ entry })), lines };
  }
  const entries = learnAbbreviations(textsOf(files, flags.encoding)).filter(
    ({ entry, withStop }) => isNew(entry) && withStop >= (flags.minCount ?? 1),
  );
  const lines = entries.map(
    ({ entry, withStop, withoutStop, score }) =>
      `${entry}  # ${withStop} with a stop, ${withoutStop} without, score ${score.toFixed(2)}`,
  );
  return { entries, lines };
}

export async function runSuggest(files: readonly string[], flags: SuggestFlags): Promise<void> {
  const pack = flags.lang === undefined ? undefined : await loadPack(flags.lang);
  const { entries, lines } = (flags.from === 'gold' ? fromGold : abbreviations)(pack, files, flags);
  if (flags.json) console.log(JSON.stringify(entries, null, 2));
  else if (lines.length > 0) console.log(lines.map(visible).join('\n'));
  else console.error('tsheg: There is nothing to suggest. Try more text, a lower --min-count, or --all.');
}

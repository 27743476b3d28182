// A pack's fixtures are texts with their cuts marked, one to a line, in `fixtures/LEVEL.txt`:
//
//   # A comment.
//   Dr. Who is in. |Come at ten.
//   @ mode=hybrid lineBreaks=soft
//   These settings hold\nuntil the next @ line.
import {
  createSegmenter,
  type Level,
  type Mode,
  type Pack,
  type Segmenter,
  type SegmenterOptions,
  TshegError,
} from '@tsheg/core';
import { type Location, splitLines } from '@tsheg/core/internal';

export interface Fixture {
  readonly at: Location;
  readonly text: string;
  readonly segments: readonly string[];
  readonly options: SegmenterOptions;
}

export interface FixtureFailure {
  readonly fixture: Fixture;
  readonly mode: Mode;
  readonly found: readonly string[];
}

export const fixturePath = (level: Level): string => `fixtures/${level}.txt`;

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
const LISTS = ['abbreviations', 'userWords'];
const FLAGS: Record<string, boolean> = { true: true, false: false };

function piecesOf(marked: string): string[] {
  const pieces = [''];
  for (const [token, code, escaped] of marked.matchAll(/\\u([\dA-Fa-f]{4})|\\(.)|./gsu)) {
    if (token === '|') pieces.push('');
    else if (code) pieces[pieces.length - 1] += String.fromCharCode(Number.parseInt(code, 16));
    else pieces[pieces.length - 1] += escaped ? (ESCAPES[escaped] ?? escaped) : token;
  }
  return pieces;
}

function readSettings(line: string, pack: Pack, at: Location): SegmenterOptions {
  const pairs = (line.slice(1).match(/\S+/g) ?? []).map((pair) => {
    const [, name, value] = /^(\w+)=(.+)$/.exec(pair) ?? [];
    if (name) return [name, LISTS.includes(name) ? value.split(',') : (FLAGS[value] ?? value)];
    throw new TshegError('pack', `Cannot read the setting "${pair}". Write one such as mode=rules.`, at);
  });
  const options = Object.fromEntries(pairs);
  try {
    createSegmenter(pack, options);
  } catch (error) {
    throw new TshegError('pack', (error as Error).message, at);
  }
  return options;
}

export function parseFixtures(content: string, file: string, pack: Pack): Fixture[] {
  let options: SegmenterOptions = {};
  return splitLines(content).flatMap((line, i): Fixture[] => {
    const at = { file, line: i + 1 };
    if (/^@(?:\s|$)/.test(line)) options = readSettings(line, pack, at);
    if (/^[#@](?:\s|$)|^\s*$/.test(line)) return [];
    const pieces = piecesOf(line);
    const segments = pieces.map((piece) => piece.trim()).filter(Boolean);
    return [{ at, text: pieces.join(''), segments, options }];
  });
}

/** A fixture that names no mode must hold with the model and without it. */
export function failingFixtures(pack: Pack, level: Level, fixtures: readonly Fixture[]): FixtureFailure[] {
  const segmenters = new Map<string, Segmenter>();
  function segmenterFor(options: SegmenterOptions): Segmenter {
    const segmenter = segmenters.get(JSON.stringify(options)) ?? createSegmenter(pack, options);
    segmenters.set(JSON.stringify(options), segmenter);
    return segmenter;
  }

  return fixtures.flatMap((fixture) => {
    const { text, segments, options } = fixture;
    const modes: Mode[] = options.mode ? [options.mode] : ['rules', 'hybrid'];
    return modes
      .map((mode) => ({ fixture, mode, found: segmenterFor({ ...options, mode })[level](text) }))
      .filter(({ found }) => JSON.stringify(found) !== JSON.stringify(segments));
  });
}

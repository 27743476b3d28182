import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Level, type Pack, TshegError } from '@tsheg/core';
import { checkModels, LEVELS } from '@tsheg/core/internal';
import { readText } from '../files/read.js';
import { slowPatterns } from '../packs/backtracking.js';
import { findPack } from '../packs/find.js';
import {
  type Fixture,
  type FixtureFailure,
  failingFixtures,
  fixturePath,
  parseFixtures,
} from '../packs/fixtures.js';
import { loadSourcePack } from '../packs/load.js';
import { counted } from '../terminal/progress.js';
import { visible } from '../terminal/visible.js';

function fixturesOf(pack: Pack, level: Level, folder: string): Fixture[] {
  const file = join(folder, fixturePath(level));
  return existsSync(file) ? parseFixtures(readText(file), file, pack) : [];
}

function describeFailure({ fixture: { at, segments }, mode, found }: FixtureFailure): string {
  const [wanted, got] = [segments, found].map((pieces) => visible(pieces.join(' | ')));
  return `${at.file}:${at.line}: in ${mode} mode\n  expected  ${wanted}\n  found     ${got}`;
}

function warnOfSlowPatterns(pack: Pack, folder: string): void {
  const problem = 'can backtrack catastrophically, and hang on text that nearly matches';
  const fix = String.raw`Let each repeat match in one way only: for ( \p{L}+ \s? )+ write \p{L}+ ( \s \p{L}+ )*`;
  for (const { file, name } of slowPatterns(pack))
    console.error(`tsheg: warning: ${join(folder, file)}: ${name} ${problem}. ${fix}`);
}

export async function check(lang: string): Promise<void> {
  const pack = await loadSourcePack(lang);
  // First, because the fixtures may hang on such a pattern.
  warnOfSlowPatterns(pack, findPack(lang).folder);
  checkModels(pack);
  const lines = [`${lang} is a valid pack: ${pack.name} (${pack.code})`];
  if (pack.standards.length > 1) lines.push(`  standards: ${pack.standards.join(', ')}`);
  const failures: FixtureFailure[] = [];
  for (const level of LEVELS) {
    const spec = pack[level];
    if (!spec) continue;
    const fixtures = fixturesOf(pack, level, findPack(lang).folder);
    const model = spec.use.length > 0 ? `a model of ${counted(spec.use.length, 'template')}` : 'no model';
    const tried = fixtures.length > 0 ? `, ${counted(fixtures.length, 'fixture')}` : '';
    lines.push(`  ${level}: ${counted(spec.rules.length, 'rule')}, ${model}${tried}`);
    failures.push(...failingFixtures(pack, level, fixtures));
  }
  if (failures.length > 0) {
    const count = counted(new Set(failures.map(({ fixture }) => fixture)).size, 'fixture');
    const details = failures.map(describeFailure).join('\n');
    throw new TshegError('pack', `The pack is valid, but it fails ${count}.\n${details}`);
  }
  console.log(lines.join('\n'));
}

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { failingFixtures, fixturePath, parseFixtures } from '../../packages/cli/src/packs/fixtures.js';

const LANGUAGES = join(import.meta.dirname, '../../languages');

describe.each(readdirSync(LANGUAGES))('%s', async (code) => {
  const { default: pack } = await import(join(LANGUAGES, code, 'dist/index.js'));

  describe.each(['sentences', 'words'])('%s', (level) => {
    const file = join(code, fixturePath(level));
    const fixtures = parseFixtures(readFileSync(join(LANGUAGES, file), 'utf8'), file, pack);
    const failures = (tried, cases) =>
      failingFixtures(tried, level, cases).map(
        ({ fixture, mode, found }) => `${file}:${fixture.at.line} ${mode}: ${found.join('|')}`,
      );

    test('every fixture holds', () => expect(failures(pack, fixtures)).toEqual([]));

    test('every fixture holds with its letters decomposed', () => {
      const decomposed = fixtures.map((fixture) => ({
        ...fixture,
        text: fixture.text.normalize('NFD'),
        segments: fixture.segments.map((segment) => segment.normalize('NFD')),
      }));
      expect(failures(pack, decomposed)).toEqual([]);
    });

    test('every rule is needed by a fixture', () => {
      const spec = pack[level];
      const before = failures(pack, fixtures).length;
      const idleIn = (holder, replace) =>
        ['rules', 'otherwise'].flatMap((key) =>
          holder[key].filter((rule) => {
            const without = replace({ ...holder, [key]: holder[key].filter((other) => other !== rule) });
            return failures({ ...pack, [level]: without }, fixtures).length <= before;
          }),
        );
      const idle = [
        ...idleIn(spec, (edited) => edited),
        ...(spec.lineBreaks ? idleIn(spec.lineBreaks, (lineBreaks) => ({ ...spec, lineBreaks })) : []),
      ];
      expect(idle.map(({ name }) => name)).toEqual([]);
    });
  });
});

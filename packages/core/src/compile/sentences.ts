import { CANDIDATE_ATTRIBUTES } from '../sentences/maxent/features.js';
import { PLACES } from '../sentences/scanning/context.js';
import {
  type LineBreakSpec,
  MARKUP_ROLES,
  type MarkupSpec,
  type Pattern,
  type SentenceRule,
  type SentenceSpec,
} from '../types/pack.js';
import { unknownName } from '../types/unknown-name.js';
import { compileLevel, compileTemplate, type TemplateRules, withoutDefaults } from './level.js';
import type { SentencesData } from './schema.js';
import { checkStandard, type LevelSource, optionalPattern, patternAt } from './source.js';
import type { Path } from './yaml.js';

type Source = LevelSource<SentencesData>;

const FARTHEST_TOKEN = 8;

function compileBrackets({ file }: Source): [string, string][] {
  return (file.data.brackets.match(/\S+/g) ?? []).map((pair) => {
    if (pair.length !== 2 || [...pair].length !== 2) {
      file.fail(['brackets'], `"${pair}" is not a pair. Write each opener with its closer, such as '() []'.`);
    }
    return [pair[0], pair[1]];
  });
}

function compileRule(level: Source, rule: SentencesData['rules'][number], path: Path): SentenceRule {
  const { file, files } = level;
  const openers = compileBrackets(level).map(([opener]) => opener);
  const inside = rule.inside?.match(/\S/g) ?? undefined;
  for (const opener of inside ?? []) {
    if (!openers.includes(opener))
      file.fail([...path, 'inside'], unknownName('opening bracket', opener, openers));
  }
  if (rule.token !== undefined && rule.in === undefined)
    file.fail([...path, 'token'], '"token" needs "in", the list to look it up in.');
  checkStandard(level, rule.standard, path);
  return {
    name: rule.name,
    boundary: rule.boundary,
    standard: rule.standard,
    mark: optionalPattern(level, rule.mark, [...path, 'mark']),
    before: optionalPattern(level, rule.before, [...path, 'before']),
    after: optionalPattern(level, rule.after, [...path, 'after']),
    inside,
    token: rule.token,
    list:
      rule.in === undefined || rule.in === 'abbreviations'
        ? rule.in
        : files.list(rule.in, file, [...path, 'in']),
  };
}

function compilePlaces(level: Source): SentenceSpec['places'] {
  return Object.entries(level.file.data.places).map(([name, { before, after }]) => {
    const path = ['places', name];
    if (PLACES.includes(name)) level.file.fail(path, `The place "${name}" is built in. Rename this one.`);
    if ((before === undefined) === (after === undefined))
      level.file.fail(path, `Give the place "${name}" either "before" or "after".`);
    const side = before === undefined ? 'after' : 'before';
    const written = (before ?? after) as string;
    const pattern = patternAt(level, written, [...path, side]);
    return [name, { side, pattern: groupCount(pattern) > 0 ? pattern : `(${pattern})` }];
  });
}

const groupCount = (pattern: Pattern): number =>
  (new RegExp(`|${pattern}`, 'u').exec('') as RegExpExecArray).length - 1;

/** For patterns that are repeated, and wrapped in groups of our own. */
function simplePattern(level: Source, key: 'token' | 'betweenTokens'): Pattern {
  const pattern = patternAt(level, level.file.data[key], [key]);
  if (groupCount(pattern) > 0) level.file.fail([key], `"${key}" cannot have named groups.`);
  if (new RegExp(pattern, 'u').test('')) level.file.fail([key], `"${key}" must not match empty text.`);
  return pattern;
}

function templateRules({ file: { data } }: Source): TemplateRules {
  const places = [...PLACES, ...Object.keys(data.places)];
  return {
    level: 'sentences',
    builtIns: [
      'abbreviation',
      ...CANDIDATE_ATTRIBUTES.filter((name) => !Object.hasOwn(data.attributes, name)),
    ],
    basis: [data.token, data.betweenTokens],
    position(_, written, fail) {
      if (!/^[+-]?\d+$/.test(written))
        return places.includes(written) ? { at: written } : fail(unknownName('place', written, places));
      if (Math.abs(Number(written)) > FARTHEST_TOKEN)
        fail(`A template can look ${FARTHEST_TOKEN} tokens away at most.`);
      return { at: Number(written) };
    },
    definitionOf: (at) => (Object.hasOwn(data.places, at) ? withoutDefaults(data.places[at]) : undefined),
  };
}

function compileMarkup(level: Source): MarkupSpec | undefined {
  if (!level.patterns.includes('markup')) return undefined;
  const named = (role: string): Pattern =>
    patternAt(level, `{{markup${role[0].toUpperCase()}${role.slice(1)}}}`, ['include']);
  return Object.fromEntries(MARKUP_ROLES.map((role) => [role, named(role)])) as MarkupSpec;
}

function compileLineBreaks(level: Source): LineBreakSpec | undefined {
  const { lineBreaks, templates } = level.file.data;
  if (!lineBreaks) return undefined;
  const compileRules = (key: 'rules' | 'otherwise'): SentenceRule[] =>
    lineBreaks[key].map((rule, i) => ({
      ...compileRule(level, rule, ['lineBreaks', key, i]),
      fill: rule.fill,
    }));
  const rules = templateRules(level);
  return {
    unspaced: optionalPattern(level, lineBreaks.unspaced, ['lineBreaks', 'unspaced']),
    rules: compileRules('rules'),
    otherwise: compileRules('otherwise'),
    templates: Object.entries(lineBreaks.templates).map(([name, definition]) => {
      const path = ['lineBreaks', 'templates', name];
      if (Object.hasOwn(templates, name))
        level.file.fail(path, `There is a template "${name}" already. Rename one.`);
      return { ...compileTemplate(level, rules, definition, path), atLineBreaks: true };
    }),
  };
}

export function compileSentences(level: Source): SentenceSpec {
  const { file, files } = level;
  const { data } = file;
  if (data.training.algorithm === 'crf')
    file.fail(['training', 'algorithm'], 'A CRF is for words. Use lbfgs or gis.');
  return {
    candidates: patternAt(level, data.candidates, ['candidates']),
    token: simplePattern(level, 'token'),
    betweenTokens: simplePattern(level, 'betweenTokens'),
    brackets: compileBrackets(level),
    places: compilePlaces(level),
    abbreviations: files.list(data.abbreviations, file, ['abbreviations']),
    rules: data.rules.map((rule, i) => compileRule(level, rule, ['rules', i])),
    otherwise:
      typeof data.otherwise === 'boolean'
        ? [{ name: 'otherwise', boundary: data.otherwise }]
        : data.otherwise.map((rule, i) => compileRule(level, rule, ['otherwise', i])),
    threshold: data.threshold,
    markup: compileMarkup(level),
    lineBreaks: compileLineBreaks(level),
    ...compileLevel(level, templateRules(level)),
  };
}

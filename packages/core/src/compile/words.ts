import { splitLines } from '../text/lines.js';
import type { Atom, DictionarySpec, WordRule, WordSpec } from '../types/pack.js';
import { CONTEXT_ATTRIBUTES } from '../words/features/codings.js';
import { readsHistory, WORD_ATTRIBUTES } from '../words/features/history.js';
import { MOST_TEMPLATES } from '../words/features/scorer.js';
import { MOST_RULES } from '../words/rules/rule-pass.js';
import { FARTHEST } from '../words/units/scanner.js';
import { compileLevel, withoutDefaults } from './level.js';
import type { WordsData } from './schema.js';
import { checkStandard, type LevelSource, optionalPattern, patternAt } from './source.js';

type Source = LevelSource<WordsData>;

const MOST_DICTIONARIES = 32;

function position(
  attribute: string,
  written: string,
  fail: (message: string) => never,
): Omit<Atom, 'attribute'> {
  const [, inWords, offset = '0'] =
    /^(word(?=-|$))?([+-]?\d+)?$/.exec(written) ??
    fail(`Cannot read the position "${written}". Write an offset such as -1, or word-1.`);
  if (Math.abs(Number(offset)) > FARTHEST)
    fail(`A template can look ${FARTHEST} units or words away at most.`);
  if (WORD_ATTRIBUTES.includes(attribute) && !inWords)
    fail(`"${attribute}" is about words. Write ${attribute}(word) or ${attribute}(word-1).`);
  return inWords ? { at: Number(offset), inWords: true } : { at: Number(offset) };
}

function compileRules(level: Source, key: 'rules' | 'otherwise'): WordRule[] {
  const { file } = level;
  return file.data[key].map((rule, i) => {
    const path = [key, i];
    if (i + (key === 'rules' ? 0 : file.data.rules.length) === MOST_RULES)
      file.fail(path, `There may be ${MOST_RULES} word rules. Merge some with "|".`);
    if (rule.at === undefined && rule.match === undefined)
      file.fail(path, `Give the rule "${rule.name}" an "at", a "match" or both.`);
    checkStandard(level, rule.standard, path);
    return {
      ...rule,
      at: optionalPattern(level, rule.at, [...path, 'at']),
      next: optionalPattern(level, rule.next, [...path, 'next']),
      match: optionalPattern(level, rule.match, [...path, 'match']),
    };
  });
}

function compileDictionaries(level: Source): DictionarySpec[] {
  return Object.entries(level.file.data.dictionaries).map(([name, { file, weight, extract }], i) => {
    if (i === MOST_DICTIONARIES)
      level.file.fail(['dictionaries', name], `There may be ${MOST_DICTIONARIES} dictionaries. Merge some.`);
    const text = level.files.require(file, level.file, ['dictionaries', name, 'file']);
    if (extract === undefined) return { name, weight, text };
    const entry = new RegExp(patternAt(level, extract, ['dictionaries', name, 'extract']), 'u');
    const matches = splitLines(text).map((line) => entry.exec(line));
    return { name, weight, text: matches.map((match) => match?.[1] ?? match?.[0] ?? '').join('\n') };
  });
}

export function compileWords(level: Source): WordSpec {
  const { data } = level.file;
  const { units } = data;
  const shared = compileLevel(level, {
    level: 'words',
    builtIns: [...CONTEXT_ATTRIBUTES, ...WORD_ATTRIBUTES],
    basis: withoutDefaults(units),
    position,
  });
  if (shared.templates.length > MOST_TEMPLATES)
    level.file.fail(['templates'], `There may be ${MOST_TEMPLATES} word templates.`);
  const looksBack = shared.templates.find(
    (template) => shared.use.includes(template.name) && readsHistory(template),
  );
  if (looksBack && data.training.algorithm === 'crf') {
    level.file.fail(
      ['training', 'algorithm'],
      `A CRF cannot use "${looksBack.name}", which looks at earlier words. Use lbfgs.`,
    );
  }
  return {
    units: {
      runs: units.runs.map((run, i) => patternAt(level, run, ['units', 'runs', i])),
      trailing: optionalPattern(level, units.trailing, ['units', 'trailing']),
      affix: optionalPattern(level, units.affix, ['units', 'affix']),
      spacesInWords: units.spacesInWords,
    },
    rules: compileRules(level, 'rules'),
    otherwise: compileRules(level, 'otherwise'),
    dictionaries: compileDictionaries(level),
    vocabularyWeight: data.vocabulary,
    matcher: data.matcher,
    decoder: data.decoder,
    beam: data.beam,
    rejoin: data.rejoin,
    ...shared,
  };
}

import type { Emit, Engine } from '../levels/engine.js';
import { heaviest } from '../levels/evidence.js';
import { createFold } from '../text/fold.js';
import { levelOf, type Settings } from '../types/options.js';
import type { Pack } from '../types/pack.js';
import type { Decision } from '../types/results.js';
import { keepingHeadingsApart } from './headings.js';
import type { Reason } from './rules/constraints.js';
import { createUserWordPass } from './rules/user-words.js';
import { FIRST } from './units/scanner.js';
import { createSpeller } from './units/spelling.js';
import { endsWord, FREE, JOIN, startsWord, tagFor } from './units/tags.js';
import { NOTHING } from './units/unit-types.js';
import { listWordEnds, sliceWords } from './word-ends.js';
import { workspaceFor } from './workspace.js';

/** The end of a full window lacks its right context, so this many units are read again with the next. */
const OVERLAP = 1024;

const WHOLE_SYLLABLE: Reason = { name: 'whole-syllable', action: 'join', kind: undefined };

/** scanner → units → rules → the model, or dictionary matching, within them. */
export function createWordEngine(pack: Pack, settings: Settings): Engine {
  const { mode, standard, userWords, splitAffixes } = settings;
  const spec = levelOf(pack, 'words');
  const hasModel = mode === 'maxent' || (mode === 'hybrid' && spec.use.length > 0);
  const workspace = workspaceFor(pack, standard, hasModel ? 'model' : 'matcher');
  const { units, constraints, tags, wordEnds, maxent } = workspace;
  const { starts, ends, types } = units;
  const { gaps } = constraints;
  const tagWindow = workspace.tagger();
  const applyRules = mode === 'maxent' ? undefined : workspace.rules();
  const guesses = new Set(spec.otherwise.map(({ name }) => name));
  const applyUserWords = userWords.length
    ? createUserWordPass(userWords, createSpeller(spec.units, createFold(pack.folding)))
    : undefined;

  /** Undoes the cuts before fused affixes. Forbidding them beforehand would distort the other decisions. */
  function keepAffixes(): void {
    for (let i = FIRST + 1; i < units.limit; i++) {
      if (!units.affixes[types[i]] || !startsWord(tags[i])) continue;
      if (gaps[i] !== FREE && constraints.reasons[i].action !== 'cut') continue;
      tags[i - 1] = tagFor(startsWord(tags[i - 1]), false);
      tags[i] = tagFor(false, endsWord(tags[i]));
      constraints.set(i, JOIN, WHOLE_SYLLABLE);
    }
  }

  /** Tags the window at `from`, and returns the unit up to which the tags are final. It starts a word. */
  function decide(text: string, from: number): number {
    const isLast = units.scan(text, from) === text.length;
    constraints.reset(units);
    applyRules?.(text, constraints);
    applyUserWords?.(units, workspace.folder(), constraints);
    tagWindow();
    if (!splitAffixes) keepAffixes();
    if (isLast) return units.limit;
    const restarts = (unit: number): boolean => !units.affixes[types[unit]] && types[unit - 1] !== NOTHING;
    let settled = units.limit - OVERLAP;
    while (settled > FIRST && !(startsWord(tags[settled]) && restarts(settled))) settled--;
    if (settled > FIRST) return settled;
    // One word fills the window, and has to be cut somewhere.
    settled = units.limit - OVERLAP;
    while (!restarts(settled)) settled--;
    tags[settled - 1] = tagFor(startsWord(tags[settled - 1]), true);
    return settled;
  }

  const resumeAt = (text: string, settled: number): number =>
    settled < units.limit ? starts[settled] : text.length;

  function segment(text: string, emit: Emit): void {
    for (let from = 0; from < text.length; ) {
      const settled = decide(text, from);
      const count = listWordEnds(tags, settled, wordEnds);
      for (let first = FIRST, word = 0; word < count; first = wordEnds[word++]) {
        const limit = wordEnds[word];
        if (types[first] !== NOTHING) emit(starts[first], ends[limit - 1], constraints.kindOf(first, limit));
      }
      from = resumeAt(text, settled);
    }
  }

  function collect(text: string, take: (words: string[]) => void): void {
    for (let from = 0; from < text.length; ) {
      const settled = decide(text, from);
      take(sliceWords(text, units, wordEnds, listWordEnds(tags, settled, wordEnds)));
      from = resumeAt(text, settled);
    }
  }

  function explain(text: string): Decision[] {
    const decisions: Decision[] = [];
    for (let from = 0; from < text.length; ) {
      const settled = decide(text, from);
      const probabilities = maxent?.probabilities();
      for (let i = FIRST + 1; i <= settled && i < units.limit; i++) {
        if (types[i - 1] === NOTHING) continue;
        const gap = {
          start: ends[i - 1],
          end: types[i] === NOTHING ? ends[i] : starts[i],
          boundary: endsWord(tags[i - 1]),
        };
        const rule = constraints.reasons[i].name;
        if (gaps[i] !== FREE)
          decisions.push({ ...gap, by: !maxent && guesses.has(rule) ? 'default' : 'rule', rule });
        else if (!maxent) decisions.push({ ...gap, by: 'default', rule: spec.matcher });
        else
          decisions.push({
            ...gap,
            by: 'model',
            probability: probabilities?.[i],
            features: heaviest(maxent.evidence(i)),
          });
      }
      from = resumeAt(text, settled);
    }
    return decisions;
  }

  return settings.lineBreaks === 'auto'
    ? keepingHeadingsApart({ segment, explain })
    : { segment, explain, collect };
}

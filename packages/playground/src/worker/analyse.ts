import { createSegmenter, type Decision, type Level, type Pack, type Span, TshegError } from '@tsheg/core';
import { isSpace, levelOf, skipSpace, templatesInUse } from '@tsheg/core/internal';
import {
  type Analysis,
  type Draft,
  type Failure,
  type Glossary,
  type Mark,
  type Side,
  toFailure,
} from '../protocol.js';
import { open } from './packs.js';
import { paginate } from './pages.js';
import { type Reading, read } from './reading.js';
import { INDEXING, watched } from './watch.js';

/** Seconds to allow for a text: far more than sound patterns need on a slow device. */
const patienceFor = (text: string): number => 5 + Math.min(text.length / 2000, 30) + text.length / 50_000;

function readSide(pack: Pack, { level, standard, lineBreaks }: Draft, mode: Side, text: string): Reading {
  const options = { mode, standard, lineBreaks };
  // The first use of a pack indexes its dictionaries, which must not count as time spent on the text.
  watched(INDEXING[level], () => createSegmenter(pack, options).spans('a', level));
  return watched(patienceFor(text), () => read(pack, level, options, text));
}

function glossaryOf(pack: Pack, level: Level): Glossary {
  const spec = levelOf(pack, level);
  return {
    templates: new Map(templatesInUse(spec).map(({ name, atoms }) => [name, atoms])),
    kinds: new Map(spec.attributes.map(([name, { kind }]) => [name, kind])),
  };
}

interface Survey {
  readonly rules: Reading;
  readonly hybrid?: Reading;
  readonly glossary: Glossary;
  readonly stale?: Failure;
  readonly threshold?: number;
  readonly pages: readonly Span[];
  /** The places where only one side starts a segment. */
  readonly disputes: readonly number[];
}

function survey(pack: Pack, draft: Draft, text: string): Survey {
  const rules = readSide(pack, draft, 'rules', text);
  const glossary = glossaryOf(pack, draft.level);
  const pages = paginate(text, rules.starts);
  try {
    const hybrid = readSide(pack, draft, 'hybrid', text);
    const only = (one: Reading, other: Reading): number[] =>
      [...one.starts].filter((start) => !other.starts.has(start));
    const disputes = [...only(rules, hybrid), ...only(hybrid, rules)].sort((a, b) => a - b);
    return { rules, hybrid, glossary, pages, disputes, threshold: pack.sentences?.threshold };
  } catch (error) {
    if (!(error instanceof TshegError && error.code === 'model')) throw error;
    return { rules, glossary, pages, disputes: [], stale: toFailure(error) };
  }
}

function pagesOf({ pages, disputes }: Survey, text: string): number[] {
  const found = new Set<number>();
  let page = 0;
  for (const start of disputes) {
    let mark = start;
    while (isSpace(text.charCodeAt(mark - 1))) mark--;
    while (pages[page].end < mark) page++;
    found.add(page);
  }
  return [...found];
}

/** Sides that join wrapped lines differently can find different candidates, so either may lack one. */
function marksOn(page: Span, { rules, hybrid }: Survey, text: string): Mark[] {
  const byStart = (side?: Reading): Map<number, Decision> =>
    new Map(side?.explain(page).map((decision) => [decision.start, decision]));
  const [ofRules, ofHybrid] = [byStart(rules), byStart(hybrid)];
  const candidates = [...new Map([...ofHybrid, ...ofRules]).values()].sort((a, b) => a.start - b.start);
  return candidates.map(({ start, end }) => {
    const next = skipSpace(text, page.start + end);
    const absent = ({ starts }: Reading): Decision => ({
      start,
      end,
      boundary: starts.has(next),
      by: 'rule',
      rule: 'no-candidate',
    });
    const one = ofRules.get(start) ?? absent(rules);
    const other = hybrid && (ofHybrid.get(start) ?? absent(hybrid));
    return {
      start,
      end,
      rules: one,
      hybrid: other,
      differs: other !== undefined && other.boundary !== one.boundary,
    };
  });
}

let last: { key: string; text: string; survey: Survey } | undefined;

export async function analyse(draft: Draft, text: string, asked: number): Promise<Analysis> {
  const key = [draft.key, draft.standard, draft.lineBreaks].join();
  if (last?.key !== key || last.text !== text)
    last = { key, text, survey: survey(await open(draft), draft, text) };
  const whole = last.survey;
  const { rules, hybrid, glossary, stale, pages, disputes } = whole;
  const page = Math.max(0, Math.min(asked, pages.length - 1));
  const marks = watched(patienceFor(text), () => marksOn(pages[page], whole, text));
  return {
    text: text.slice(pages[page].start, pages[page].end),
    marks,
    glossary,
    page,
    pages: pages.length,
    segments: { rules: rules.starts.size, hybrid: hybrid?.starts.size },
    differences: disputes.length,
    pagesThatDiffer: pagesOf(whole, text),
    threshold: draft.level === 'sentences' ? whole.threshold : undefined,
    stale,
  };
}

import { createSegmenter, type Decision, type Pack, type Span, TshegError } from '@tsheg/core';
import { skipSpace } from '@tsheg/core/internal';
import { type Analysis, type Draft, type Failure, type Mark, type Side, toFailure } from '../protocol.js';
import { open } from './packs.js';
import { paginate, withContext } from './pages.js';

/** One side's view of the whole text. */
interface Reading {
  readonly starts: ReadonlySet<number>;
  explain(page: Span): Decision[];
}

/** Segmenting is quick and explaining is not, so the whole text is segmented, and one page is explained. */
function read(pack: Pack, { level, standard }: Draft, mode: Side, text: string): Reading {
  const segmenter = createSegmenter(pack, { mode, standard });
  const starts = new Set(segmenter.spans(text, level).map(({ start }) => start));
  const rejoins = level === 'words' && Boolean(pack.words?.rejoin);

  function explain(page: Span): Decision[] {
    const context = withContext(text, page);
    const shift = context.start - page.start;
    return segmenter.explain(text.slice(context.start, context.end), level).flatMap((decision) => {
      const [start, end] = [decision.start + shift, decision.end + shift];
      // A decision belongs to the page that holds the character before its boundary.
      const at = level === 'words' ? start : end;
      if (at <= 0 || at > page.end - page.start) return [];
      // Words are rejoined after the decisions that `explain` reports.
      if (rejoins && decision.boundary && !starts.has(skipSpace(text, page.start + end)))
        return { start, end, boundary: false, by: 'rule', rule: 'rejoin' };
      return { ...decision, start: Math.max(0, start), end };
    });
  }

  return { starts, explain };
}

interface Survey {
  readonly rules: Reading;
  readonly hybrid?: Reading;
  readonly stale?: Failure;
  readonly threshold?: number;
  readonly pages: readonly Span[];
  /** The places where only one side starts a segment. */
  readonly disputes: readonly number[];
}

function survey(pack: Pack, draft: Draft, text: string): Survey {
  const rules = read(pack, draft, 'rules', text);
  const pages = paginate(text, rules.starts);
  try {
    const hybrid = read(pack, draft, 'hybrid', text);
    const only = (one: Reading, other: Reading): number[] =>
      [...one.starts].filter((start) => !other.starts.has(start));
    const disputes = [...only(rules, hybrid), ...only(hybrid, rules)].sort((a, b) => a - b);
    return { rules, hybrid, pages, disputes, threshold: pack.sentences?.threshold };
  } catch (error) {
    if (!(error instanceof TshegError && error.code === 'model')) throw error;
    return { rules, pages, disputes: [], stale: toFailure(error) };
  }
}

function pagesOf({ pages, disputes }: Survey): number[] {
  const found = new Set<number>();
  let page = 0;
  for (const start of disputes) {
    while (pages[page].end < start) page++;
    found.add(page);
  }
  return [...found];
}

let last: { key: string; standard: string; text: string; survey: Survey } | undefined;

export async function analyse(draft: Draft, text: string, asked: number): Promise<Analysis> {
  const { key, standard } = draft;
  if (last?.key !== key || last.standard !== standard || last.text !== text) {
    last = { key, standard, text, survey: survey(await open(draft), draft, text) };
  }
  const { rules, hybrid, stale, pages, disputes } = last.survey;
  const page = Math.max(0, Math.min(asked, pages.length - 1));
  const hybrids = new Map(hybrid?.explain(pages[page]).map((decision) => [decision.start, decision]));
  const marks = rules.explain(pages[page]).map((decision): Mark => {
    const other = hybrids.get(decision.start);
    const differs = other !== undefined && other.boundary !== decision.boundary;
    return { start: decision.start, end: decision.end, rules: decision, hybrid: other, differs };
  });
  return {
    text: text.slice(pages[page].start, pages[page].end),
    marks,
    page,
    pages: pages.length,
    segments: { rules: rules.starts.size, hybrid: hybrid?.starts.size },
    differences: disputes.length,
    pagesThatDiffer: pagesOf(last.survey),
    threshold: draft.level === 'sentences' ? last.survey.threshold : undefined,
    stale,
  };
}

import type { Level } from '@tsheg/core';
import { byId, say } from '../dom.js';
import { counted } from '../numbers.js';
import { type Analysis, SIDES, type Side } from '../protocol.js';
import { excerpt } from './excerpt.js';
import { drawnAt, drawPane } from './pane.js';
import { drawReason, type ReasonContext } from './reason.js';

type Step = 1 | -1;

interface Listeners extends Pick<ReasonContext, 'locate'> {
  onPage(page: number): void;
}

const paneOf = (side: Side): HTMLElement => byId(side).querySelector('.pane') as HTMLElement;

function summaryOf({ text, pages, stale, differences }: Analysis): string {
  if (pages === 1 && !text.trim()) return 'No text yet';
  if (stale) return 'The model needs retraining';
  return differences === 0 ? 'No differences' : counted(differences, 'difference');
}

/** The two panes, the selection that they share, and its explanation. Each pane is one tab stop. */
export class Comparison {
  private readonly joins = byId<HTMLInputElement>('joins');
  private readonly pageBox = byId<HTMLInputElement>('page');
  private view: { analysis: Analysis; level: Level; lang: string } | undefined;
  private shown: Record<Side, Map<number, HTMLElement>> = { rules: new Map(), hybrid: new Map() };
  private selected: number | undefined;
  /** Set while the page with the next or previous difference is on its way. */
  private seeking: (() => void) | undefined;

  constructor(private readonly listeners: Listeners) {
    for (const side of SIDES) {
      const select = ({ target }: Event): void => {
        const { index } = (target as HTMLElement).dataset;
        if (index) this.moveTo(Number(index), side);
      };
      paneOf(side).addEventListener('click', select);
      // A pointer focuses on its way down, and scrolling then would move the mark from under it.
      paneOf(side).addEventListener('focusin', (event) => {
        if ((event.target as HTMLElement).matches(':focus-visible:not([aria-current])')) select(event);
      });
      paneOf(side).addEventListener('keydown', (event) => this.press(side, event));
    }
    byId('next-difference').onclick = () => this.seekDifference(1);
    byId('previous-difference').onclick = () => this.seekDifference(-1);
    byId('close').onclick = () => {
      this.shown.rules.get(this.selected ?? -1)?.focus({ preventScroll: true });
      this.select(undefined);
    };
    this.joins.onchange = () => this.draw();
    this.pageBox.onchange = () => listeners.onPage((Math.trunc(this.pageBox.valueAsNumber) || 1) - 1);
  }

  show(analysis: Analysis, level: Level, lang: string): void {
    // After an edit to the pack, the user wants to see what has become of the same candidate.
    const before = this.view?.analysis.text === analysis.text && this.view.level === level && this.view;
    const start = before ? before.analysis.marks[this.selected ?? -1]?.start : undefined;
    this.selected = analysis.marks.findIndex((mark) => mark.start === start);
    this.view = { analysis, level, lang };
    const { page, pages, differences, segments } = analysis;
    byId('summary').textContent = summaryOf(analysis);
    for (const id of ['next', 'previous'])
      byId<HTMLButtonElement>(`${id}-difference`).disabled = !differences;
    byId('joins-label').hidden = level !== 'words';
    byId('pager').hidden = pages === 1;
    byId('pages').textContent = String(pages);
    Object.assign(this.pageBox, { max: pages, value: page + 1 });
    for (const side of SIDES) {
      const count = segments[side];
      const total = count === undefined ? '' : counted(count, level.slice(0, -1));
      say(byId(side).querySelector('small') as HTMLElement, total);
      Object.assign(paneOf(side), { lang, hidden: count === undefined });
    }
    this.draw();
    this.seeking?.();
    this.seeking = undefined;
  }

  private draw(): void {
    if (!this.view) return;
    const { analysis, level } = this.view;
    for (const side of SIDES) {
      this.shown[side] = drawPane(paneOf(side), analysis, { side, level, showsJoins: this.joins.checked });
      const [first] = this.shown[side].values();
      if (first) first.tabIndex = 0;
    }
    this.select(this.shown.rules.has(this.selected ?? -1) ? this.selected : undefined);
  }

  private select(index: number | undefined): void {
    for (const side of SIDES) {
      this.shown[side].get(this.selected ?? -1)?.removeAttribute('aria-current');
      const span = this.shown[side].get(index ?? -1);
      if (!span) continue;
      paneOf(side).querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1');
      Object.assign(span, { tabIndex: 0, ariaCurrent: 'true' });
    }
    this.selected = index;
    byId('inspector').hidden = index === undefined;
    if (index !== undefined) this.explain(index);
  }

  private explain(index: number): void {
    if (!this.view) return;
    const { analysis, level, lang } = this.view;
    const { text, marks, threshold, glossary } = analysis;
    const at = drawnAt(text, marks[index], level);
    const around = excerpt(text, at);
    const reasons = SIDES.flatMap((side) => {
      const decision = marks[index][side];
      const title = byId(`${side}-title`).textContent ?? '';
      return decision
        ? drawReason(decision, around, {
            title,
            lang,
            level,
            threshold,
            glossary,
            locate: this.listeners.locate,
          })
        : [];
    });
    byId('reasons').replaceChildren(...reasons);
  }

  /** Selects a mark and scrolls to it. Focus follows only if it was in a pane. */
  private moveTo(index: number | undefined, side?: Side): void {
    if (index === undefined) return;
    this.select(index);
    const span = this.shown[side ?? 'hybrid'].get(index);
    if (!span) return;
    if (side) span.focus({ preventScroll: true });
    span.scrollIntoView({ block: 'nearest' });
    // The inspector sticks to the foot of the window, where it may cover the mark.
    const { bottom, height } = span.getBoundingClientRect();
    const covered = bottom + height / 2 - byId('inspector').getBoundingClientRect().top;
    if (covered > 0) scrollBy(0, covered);
  }

  /** Goes on to other pages, and round from the last difference to the first. */
  private seekDifference(step: Step, side?: Side): void {
    if (!this.view) return;
    const { page, pagesThatDiffer } = this.view.analysis;
    const inOrder = (indexes: readonly number[]): readonly number[] =>
      step > 0 ? indexes : indexes.toReversed();
    const differing = (): readonly number[] =>
      inOrder(this.view?.analysis.marks.flatMap(({ differs }, i) => (differs ? i : [])) ?? []);
    const from = this.selected ?? -step * Infinity;
    const next = differing().find((i) => (i - from) * step > 0);
    const pages = inOrder(pagesThatDiffer);
    const nextPage = pages.find((other) => (other - page) * step > 0) ?? pages[0] ?? page;
    if (next !== undefined || nextPage === page) this.moveTo(next ?? differing()[0], side);
    else {
      this.seeking = () => this.moveTo(differing()[0], side);
      this.listeners.onPage(nextPage);
    }
  }

  private press(side: Side, event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const indexes = [...this.shown[side].keys()];
    const at = indexes.indexOf(Number((event.target as HTMLElement).dataset.index));
    const go = (to: number) => (): void => this.moveTo(indexes[to], side);
    const actions: Record<string, (() => void) | undefined> = {
      arrowright: go(at + 1),
      arrowleft: go(at - 1),
      home: go(0),
      end: go(indexes.length - 1),
      enter: go(at),
      ' ': go(at),
      n: () => this.seekDifference(1, side),
      p: () => this.seekDifference(-1, side),
      escape: () => this.select(undefined),
    };
    const action = actions[event.key.toLowerCase()];
    if (action) event.preventDefault();
    action?.();
  }
}

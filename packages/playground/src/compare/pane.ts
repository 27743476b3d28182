import type { Decision, Level } from '@tsheg/core';
import { element } from '../dom.js';
import type { Analysis, Mark, Side } from '../protocol.js';

export const verdict = ({ boundary }: Decision): string => (boundary ? 'Boundary' : 'No boundary');

export const markClass = ({ by, boundary }: Decision): string => `mark ${by}${boundary ? ' cut' : ''}`;

/** For each mark, whether it lies in a stretch between agreed boundaries that the sides cut differently. */
function disputedStretches(text: string, marks: readonly Mark[]): boolean[] {
  const disputed = marks.map(() => false);
  let first = 0;
  marks.forEach((mark, i) => {
    if (i > 0 && text.slice(marks[i - 1].end, mark.start).includes('\n')) first = i;
    if (mark.differs) disputed.fill(true, first, i + 1);
    else if (i > first) disputed[i] = disputed[i - 1];
    if (mark.rules.boundary && !mark.differs) first = i + 1;
  });
  return disputed;
}

const isLineBreak = (text: string, { start, end }: Mark): boolean =>
  /^\s*\n\s*$/.test(text.slice(start, end));

/** A mark is drawn after its punctuation, but before a gap or a line break. */
export const drawnAt = (text: string, mark: Mark, level: Level): number =>
  level === 'words' || isLineBreak(text, mark) ? mark.start : mark.end;

/** The text between marks: the last word of each line, and the space inside a word that goes on. */
function tiles(text: string, goesOn: boolean): (Node | string)[] {
  const parts = text.split(goesOn ? /(^ +|\S(?:.*\S)?)/ : /(\S(?:.*\S)?)/);
  return parts.map((part, i) => (i % 2 ? element('span', { className: 'tile' }, part) : part));
}

/**
 * Writes a page into a pane, and returns the element of each mark that is shown, by its index. A mark's
 * element holds the text that it follows, which makes it easy to hit, and its shape is drawn by CSS, so the
 * pane's text is exactly the user's. Both sides leave room for the same marks, so their lines break alike.
 */
export function drawPane(
  pane: HTMLElement,
  { text, marks }: Analysis,
  { side, level, showsJoins }: { side: Side; level: Level; showsJoins: boolean },
): Map<number, HTMLElement> {
  const shown = new Map<number, HTMLElement>();
  const disputed = level === 'words' ? disputedStretches(text, marks) : marks.map(({ differs }) => differs);
  const content = document.createDocumentFragment();
  let done = 0;
  let goesOn = false;
  const upTo = (end: number): (Node | string)[] =>
    level === 'words' ? tiles(text.slice(done, end), goesOn) : [text.slice(done, end)];
  marks.forEach((mark, i) => {
    const decision = mark[side];
    const isBreak = isLineBreak(text, mark);
    const isPlainJoin = !(decision?.boundary || mark.differs || isBreak);
    if (!decision || (level === 'words' && isPlainJoin && !showsJoins)) return;
    const end = Math.max(done, drawnAt(text, mark, level));
    const lastLine = text.slice(done, end).replace(/^[\s\S]*\n/, '');
    const start = level === 'words' ? end - lastLine.trimStart().length : Math.max(done, mark.start);
    const held = text.slice(start, end);
    const span = element('span', { className: markClass(decision), role: 'button', tabIndex: -1 }, held);
    span.ariaLabel = `${held || 'Line break'}: ${verdict(decision)} by ${decision.rule ?? 'the model'}${mark.differs ? ', differs' : ''}`;
    span.dataset.index = String(i);
    span.classList.toggle('disputed', disputed[i]);
    span.classList.toggle('differs', mark.differs);
    span.classList.toggle('line-break', isBreak && level === 'sentences');
    content.append(...upTo(start), span);
    goesOn = !decision.boundary;
    shown.set(i, span);
    done = end;
  });
  content.append(...upTo(text.length));
  pane.classList.toggle('words', level === 'words');
  pane.replaceChildren(content);
  return shown;
}

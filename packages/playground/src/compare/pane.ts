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
  marks.forEach((mark, i) => {
    const decision = mark[side];
    if (!decision || (level === 'words' && !(decision.boundary || mark.differs || showsJoins))) return;
    const end = level === 'words' ? mark.start : mark.end;
    const lastLine = text.slice(done, end).replace(/^[\s\S]*\n/, '');
    const start = level === 'words' ? end - lastLine.trimStart().length : mark.start;
    const held = text.slice(start, end);
    const span = element('span', { className: markClass(decision), role: 'button', tabIndex: -1 }, held);
    span.ariaLabel = `${held}: ${verdict(decision)} by ${decision.rule ?? 'the model'}${mark.differs ? ', differs' : ''}`;
    span.dataset.index = String(i);
    span.classList.toggle('disputed', disputed[i]);
    span.classList.toggle('differs', mark.differs);
    content.append(text.slice(done, start), span);
    shown.set(i, span);
    done = end;
  });
  content.append(text.slice(done));
  pane.replaceChildren(content);
  return shown;
}

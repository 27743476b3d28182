import { percent, signed } from './cells.js';
import { html, type Markup } from './markup.js';
import type { Chart, Mark } from './report.js';

const WIDTH = 720;
const ROW = 26;
/** The room for a row's label on the left, and for its value on the right. */
const [LEFT, RIGHT] = [150, 64];
const LINE_HEIGHT = 220;

type Drawing = { readonly height: number; readonly shapes: Markup[] };

/** Maps the range of some values onto pixels. If they are all the same, it maps them to the middle. */
function scaleOf(values: readonly number[], from: number, to: number): (value: number) => number {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return (value) => from + (to - from) * (high > low ? (value - low) / (high - low) : 0.5);
}

function rows(
  marks: readonly Mark[],
  format: (value: number) => string,
  draw: (mark: Mark, y: number) => Markup,
): Drawing {
  const shapes = marks.map((mark, i) => {
    const y = ROW * (i + 0.5);
    return html`<text x="${LEFT - 14}" y="${y}" text-anchor="end">${mark.label}</text>${draw(mark, y)}
      <text x="${WIDTH}" y="${y}" text-anchor="end">${format(mark.value)}</text>`;
  });
  return { height: ROW * marks.length, shapes };
}

function bars(marks: readonly Mark[]): Drawing {
  const full = WIDTH - LEFT - RIGHT;
  const bar = (kind: string, width: number, y: number): Markup =>
    html`<rect class="${kind}" x="${LEFT}" y="${y - 8}" width="${width}" height="16" rx="3"/>`;
  return rows(
    marks,
    percent,
    ({ value }, y) => html`${bar('track', full, y)}${bar('ink', (full * value) / 100, y)}`,
  );
}

function gains(marks: readonly Mark[]): Drawing {
  const x = scaleOf(
    [0, ...marks.flatMap(({ value, interval = [] }) => [value, ...interval])],
    LEFT,
    WIDTH - RIGHT,
  );
  return rows(marks, signed, ({ value, interval: [low, high] = [value, value] }, y) => {
    const isClear = high > low && (low > 0 || high < 0);
    return html`<path class="axis" d="M${x(0)} ${y - ROW / 2}v${ROW}"/>
      <g class="${isClear ? 'ink' : 'faint'}"><path d="M${x(low)} ${y}H${x(high)}"/><circle cx="${x(value)}" cy="${y}" r="4"/></g>`;
  });
}

function line(marks: readonly Mark[]): Drawing {
  const x = scaleOf([0, marks.length - 1], RIGHT, WIDTH - RIGHT);
  const y = scaleOf(
    marks.map(({ value }) => value),
    LINE_HEIGHT - 2 * ROW,
    1.5 * ROW,
  );
  const points = marks.map(
    ({ label, value }, i) => html`<circle class="ink" cx="${x(i)}" cy="${y(value)}" r="4"/>
      <text x="${x(i)}" y="${y(value) - 16}" text-anchor="middle">${percent(value)}</text>
      <text x="${x(i)}" y="${LINE_HEIGHT - ROW / 2}" text-anchor="middle">${label}</text>`,
  );
  const path = html`<path class="axis" d="M0 ${LINE_HEIGHT - ROW}H${WIDTH}"/>
    <polyline class="ink" points="${marks.map(({ value }, i) => html`${x(i)},${y(value)} `)}"/>`;
  return { height: LINE_HEIGHT, shapes: [path, ...points] };
}

export function drawChart({ kind, caption, marks }: Chart): Markup {
  const { height, shapes } = { bars, gains, line }[kind](marks);
  return html`<figure><figcaption>${caption}</figcaption>
    <svg viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${caption}">${shapes}</svg></figure>`;
}

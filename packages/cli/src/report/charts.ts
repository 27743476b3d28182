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

const TICKS = [0, 50, 70, 80, 90, 95, 97, 98, 99, 99.5, 100];

/** The logarithm of the errors left, so that halving them is a like step anywhere. The half keeps 100 on the axis. */
const stretched = (score: number): number => -Math.log(100.5 - score);

/** Dots, because bars would have to start at 0, and from there all good scores look the same. */
function scores(marks: readonly Mark[]): Drawing {
  const values = marks.map(({ value }) => value);
  const low = TICKS.findLast((tick) => tick < Math.min(...values)) ?? 0;
  const high = TICKS.find((tick) => tick > Math.max(...values)) ?? 100;
  const scale = scaleOf([low, high].map(stretched), LEFT, WIDTH - RIGHT);
  const x = (score: number): number => scale(stretched(score));
  const { height, shapes } = rows(
    marks,
    percent,
    ({ value }, y) => html`<path class="grid" d="M${LEFT} ${y}H${WIDTH - RIGHT}"/>
      <circle class="ink" cx="${x(value)}" cy="${y}" r="5"/>`,
  );
  const ticks = TICKS.filter((tick) => tick >= low && tick <= high).map(
    (tick) => html`<path class="grid" d="M${x(tick)} 0v${height}"/>
      <text class="tick" x="${x(tick)}" y="${height + ROW / 2}" text-anchor="middle">${tick}</text>`,
  );
  return { height: height + ROW, shapes: [...ticks, ...shapes] };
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
  const { height, shapes } = { scores, gains, line }[kind](marks);
  return html`<figure><figcaption>${caption}</figcaption>
    <svg viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${caption}">${shapes}</svg></figure>`;
}

import { drawChart } from './charts.js';
import { html, type Markup } from './markup.js';
import type { ErrorInContext, Report, Section } from './report.js';
import { numericColumns } from './text.js';

const STYLE = html`
  :root { color-scheme: light dark; --ink: #2563c9; --wrong: #c0362c; --right: #1a7f45; --faint: #6b7280; --line: #8884; }
  @media (prefers-color-scheme: dark) { :root { --ink: #7aa9f7; --wrong: #f4877d; --right: #63cf92; --faint: #9ca3af; } }
  body { font: 15px/1.5 system-ui, sans-serif; max-width: 64rem; margin: 2rem auto; padding: 0 1rem; }
  h1 { margin-bottom: 0; }
  h2 { margin: 2.5rem 0 0.5rem; font-size: 1.2rem; }
  section { overflow-x: auto; }
  table { border-collapse: collapse; margin: 0.75rem 0; font-variant-numeric: tabular-nums; white-space: nowrap; }
  th, td { padding: 0.2rem 0.6rem; border-bottom: 1px solid var(--line); text-align: left; }
  .number { text-align: right; }
  p { margin: 0.2rem 0; }
  dl { display: grid; grid-template-columns: auto 1fr; gap: 0 1rem; overflow-wrap: anywhere; }
  dd { margin: 0; }
  figure { margin: 0.5rem 0; max-width: 45rem; }
  dt, figcaption, .features { color: var(--faint); }
  svg text { fill: currentColor; font-size: 13px; dominant-baseline: central; }
  .ink { fill: var(--ink); stroke: var(--ink); stroke-width: 2; }
  .faint { fill: var(--faint); stroke: var(--faint); stroke-width: 2; }
  polyline.ink { fill: none; }
  .grid { stroke: var(--line); }
  svg .tick { fill: var(--faint); }
  .axis { stroke: var(--line); stroke-width: 2; }
  li { padding: 0.6rem 0; border-bottom: 1px solid var(--line); overflow-wrap: anywhere; }
  .context { font-size: 1.3rem; line-height: 2; white-space: pre-wrap; }
  mark { color: inherit; background: #f5b70055; border-right: 3px solid var(--wrong); padding: 0 2px; margin-right: 2px; }
  li p > span { display: inline-block; margin-right: 1.2rem; }
  .wrong { color: var(--wrong); }
  .right { color: var(--right); }`;

function section({ title, rows, notes = [], chart }: Section): Markup {
  const classes = numericColumns(rows).map((isNumeric) => (isNumeric ? 'number' : 'text'));
  const [heads, ...body] = rows;
  return html`<section><h2>${title}</h2>${chart ? drawChart(chart) : ''}
    <table><tr>${heads.map((head, c) => html`<th class="${classes[c]}">${head}</th>`)}</tr>
    ${body.map((row) => html`<tr>${row.map((cell, c) => html`<td class="${classes[c]}">${cell}</td>`)}</tr>`)}</table>
    ${notes.map((note) => html`<p>${note}</p>`)}</section>`;
}

function error({ before, mark, after, gold, modes, features }: ErrorInContext, language: string): Markup {
  const verdicts = modes.map(
    ({ mode, said, isRight }) =>
      html`<span class="${isRight ? 'right' : 'wrong'}">${isRight ? '✓' : '✗'} ${mode}: ${said}</span>`,
  );
  return html`<li><p class="context" lang="${language}" dir="auto">${before}<mark>${mark}</mark>${after}</p>
    <p><span><b>gold: ${gold}</b></span>${verdicts}</p>
    <p class="features">${features.map((feature) => html`<span>${feature}</span>`)}</p></li>`;
}

/** One file with no script, whose policy lets it load nothing. */
export function htmlReport({ summary, sources = [], language = '', sections, errors }: Report): string {
  const worst = html`<h2>Worst errors</h2>
    <p>The bar is the candidate. A feature with a positive weight speaks for a cut.</p>
    <ol>${errors.map((one) => error(one, language))}</ol>`;
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>tsheg compare: ${summary}</title>
<style>${STYLE}</style>
</head>
<body><h1>tsheg compare</h1><p>${summary}</p>
<dl>${sources.map(([label, value]) => html`<dt>${label}</dt><dd>${value}</dd>`)}</dl>
${sections.map(section)}${errors.length ? worst : ''}</body>
</html>
`.source;
}

import { byLine, failAt, type Parser } from './layouts.js';

export const tsv: Parser = (text, file) => {
  const [header, ...rows] = byLine((content) => ({ text: content }))(text, file);
  const column = header?.text?.split('\t').indexOf('text') ?? -1;
  if (column < 0) failAt(file, 1, 'Expected a header row with a column named "text".');
  return rows.map((row) => {
    const cell = row.text?.split('\t')[column] ?? failAt(file, row.line, 'This row has no "text" cell.');
    return { ...row, text: /^".*"$/.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell };
  });
};

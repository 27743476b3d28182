// A table of positions has a header, then a row for each passage: its id, its file, where it starts, and where
// each of its sentences ends. Positions are UTF-16 code units of the file's running text.

const quoted = (text) => JSON.stringify(text);

/** The passages as JSON lines. `runningTextOf` takes the path in a row. */
export function passagesOf(table, runningTextOf) {
  const rows = table.trimEnd().split(/\r?\n/).slice(1);
  const lines = rows.map((row) => {
    const [id, file, start, ends] = row.split('\t');
    const text = runningTextOf(file);
    const cuts = [start, ...ends.split(' ')].map(Number);
    const sentences = cuts.slice(1).map((end, i) => quoted(text.slice(cuts[i], end).trim()));
    const passage = quoted(text.slice(cuts[0], cuts.at(-1)));
    return `{"id": ${id}, "source": ${quoted(file)}, "text": ${passage}, "sentences": [${sentences.join(', ')}]}\n`;
  });
  return lines.join('');
}

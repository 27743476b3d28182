import { createSegmenter } from 'tsheg';
import vi from 'tsheg/vi';
import { expect, test } from 'vitest';
import { paginate } from './pages.js';
import { read } from './reading.js';

const PROSE =
  'TS. Lan nói: "Học sinh ở Hà Nội nghỉ học... Trời mưa to." Thành phố vẫn chưa thông báo ngày đi học lại ';
const wrapped = (times, lineEnd) => PROSE.repeat(times).replace(/(.{40,55}) /g, `$1${lineEnd}`);
const TEXTS = {
  'one long paragraph': wrapped(200, '\n'),
  'indented lines with CRLF': `Tin Mới\r\n${wrapped(40, '\r\n  ')}\r\n\r\n${wrapped(40, '\r\n')}`,
  'code that is fenced across pages': `${wrapped(25, '\n')}\n\`\`\`\n${'print("One. Two. Three.") # A. B\n\n'.repeat(150)}\`\`\`\n${PROSE}`,
};
const CASES = Object.keys(TEXTS).flatMap((name) =>
  ['hard', 'soft', 'auto'].flatMap((lineBreaks) =>
    ['sentences', 'words'].map((level) => [name, lineBreaks, level]),
  ),
);

test.each(CASES)("the pages of %s give the whole text's decisions: %s, %s", (name, lineBreaks, level) => {
  const text = TEXTS[name];
  const { starts, explain } = read(vi, level, { lineBreaks }, text);
  const pages = paginate(text, starts);
  const paged = pages.flatMap((page) =>
    explain(page).map((found) => ({
      ...found,
      start: found.start + page.start,
      end: found.end + page.start,
    })),
  );
  expect(pages.length).toBeGreaterThan(2);
  expect(paged).toEqual(createSegmenter(vi, { lineBreaks }).explain(text, level));
});

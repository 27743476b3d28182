// What the command must carry from one batch of a file to the next.
import { createSegmenter } from 'tsheg';
import vi from 'tsheg/vi';
import { expect, test } from 'vitest';
import { scratch, tsheg } from './tsheg.js';

const sentencesOf = (stdout) =>
  stdout
    .trim()
    .split('\n')
    .flatMap((line) => JSON.parse(line).sentences);

test.each([1, 2])('pasted text with no blank line gives the library’s sentences on %i threads', (jobs) => {
  const page = (i) =>
    `Tin số ${i}\r\nChuyến phà chiều qua đã rời bến muộn và chở theo\r\nTS. Lan cùng ${i} hành khách về đảo. Trời mưa rất to.\r\n`;
  const text = Array.from({ length: 5000 }, (_, i) => page(i)).join('');
  const { stdout } = tsheg(`sentences -l vi --line-breaks auto --format jsonl -j ${jobs} a.txt`, {
    cwd: scratch({ 'a.txt': text }),
  });
  const expected = createSegmenter(vi, { lineBreaks: 'auto' }).sentences(text);
  expect(expected).toHaveLength(15_000);
  expect(sentencesOf(stdout)).toEqual(expected);
});

test.each([1, 2])('code fences hold across batches on %i threads', (jobs) => {
  const text = `Chạy thử. Rồi xem.\n\`\`\`\n${'Gọi hàm. Rồi thoát.\n'.repeat(100)}\`\`\`\n`.repeat(300);
  const { stdout } = tsheg(`sentences -l vi -j ${jobs} a.txt`, { cwd: scratch({ 'a.txt': text }) });
  expect(stdout.trim().split('\n')).toHaveLength(300 * 104);
});

test('text output unwraps a line as its language does', () => {
  const input = '我们今天下午一起去了学校的图书\n馆看书，然后回家。\n';
  expect(tsheg('words -l zh --line-breaks auto', { input }).stdout).toContain(' 图书馆 ');
  expect(tsheg('sentences -l zh --line-breaks auto', { input }).stdout).toBe(input.replace('\n', ''));
  expect(tsheg('words -l vi --line-breaks auto', { input: 'Các em học\nsinh đến\n' }).stdout).toBe(
    'Các em học_sinh đến\n',
  );
});

test('explain numbers the lines of pasted paragraphs', () => {
  const { stdout } = tsheg('explain -l vi --line-breaks auto', {
    input: 'Trời\r\nmưa.\r\n\r\n\r\nVề thôi.\r\n',
  });
  expect(stdout.match(/^\d+:\d+/gm)).toEqual(['1:6', '1:10', '5:8']);
});

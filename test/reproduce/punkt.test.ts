import { createSegmenter } from 'tsheg';
import { expect, test } from 'vitest';
import { openRecipe } from './sources.js';

const { sentences } = createSegmenter(openRecipe('vi', 'punkt'));

test.each([
  ['', []],
  ['Xin chào. Tôi là sinh viên.', ['Xin chào.', 'Tôi là sinh viên.']],
  ['hôm nay', ['hôm nay']],
  ['Ông Dr. Nguyễn đã đến.', ['Ông Dr. Nguyễn đã đến.']],
  ['Thật sao?! Tuyệt vời!', ['Thật sao?!', 'Tuyệt vời!']],
])("underthesea's documented case %j", (text, expected) => {
  expect(sentences(text)).toEqual(expected);
});

test.each([
  ['an abbreviation', 'Gặp PGS. Lan ở TP.HCM nhé.', 1],
  ['one with stops inside', 'Lúc 9 giờ G.M.T. Anh nhé.', 1],
  ['a single letter', 'Anh Trần V. Bình đến.', 1],
  ['no capital', 'Mưa to quá. rồi tạnh.', 1],
  ['a line break', 'Mưa to quá.\nrồi tạnh.', 2],
  ['an ellipsis, which is one mark', 'Để xem... Được rồi.', 2],
])('the decision table: %s', (_, text, count) => {
  expect(sentences(text)).toHaveLength(count);
});

import { createSegmenter } from 'tsheg';
import vi from 'tsheg/vi';
import zh from 'tsheg/zh';
import { describe, expect, test } from 'vitest';

const words = (pack, text, options) => createSegmenter(pack, options).words(text).join('|');

test('a Vietnamese user word matches whole syllables only', () =>
  expect(words(vi, 'lup lap, lup, blup lap', { userWords: ['lup lap'] })).toBe('lup lap|,|lup|,|blup|lap'));

describe.each(zh.standards)('a Chinese user word, in the standard %s,', (standard) => {
  test('may hold symbols and spaces', () =>
    expect(words(zh, '我学习C# 入门和A&B', { standard, userWords: ['C# 入门', 'A&B'] })).toBe(
      '我|学习|C# 入门|和|A&B',
    ));

  test('does not match inside a Latin word', () =>
    expect(words(zh, '打开window菜单', { standard, userWords: ['win', 'dow'] })).toBe('打开|window|菜单'));
});

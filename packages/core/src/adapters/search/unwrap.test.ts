import { expect, test } from 'vitest';
import { toyPack } from '../../testing/toy.js';
import { createTermOf } from './terms.js';
import { unwrap } from './unwrap.js';

const termOf = createTermOf(toyPack({ 'words.yaml': 'units: { trailing: "·" }' }));

test.each(['\n', '\r\n', ' \t\n  ', '\u2028', '\u00ad\n', '\u3000\n\u200b '])(
  'a word that spans %j has a term without the break',
  (gap) => {
    expect(termOf(unwrap(`Sun${gap}hat`, true).plain)).toBe('sun hat');
    expect(termOf(unwrap(`Sun${gap}hat`, false).plain)).toBe('sunhat');
    expect(termOf(unwrap(`a·${gap}b·${gap}c·`, false).plain)).toBe('a·b·c');
  },
);

test('offsets lead back to the word as typed', () => {
  expect(unwrap('e\u0301a \n b', true)).toEqual({ plain: 'éa b', offsets: [0, 2, 3, 6, 7] });
  expect(unwrap('e\u0301a \n b', false)).toEqual({ plain: 'éab', offsets: [0, 2, 6, 7] });
});

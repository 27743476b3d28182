import { cutsOf } from '@tsheg/core/testing/marked';
import { describe, test } from 'vitest';
import bo from './dist/index.js';

const cuts = cutsOf(bo);

describe.each(['rules', 'hybrid'])('sentences in %s mode', (mode) => {
  test.each([
    ['Latin text at the end', 'ཁོ་དགེ་རྒན་རེད། |Page 12'],
    ['no shad after ག', 'དེ་རིང་གྲང་མོ་འདུག |ང་ནང་ལ་སྡོད་ཀྱི་ཡིན།'],
    ['head marks go forwards', '༄༅། །ཉི་མ་ཤར་རོ། །|༄༅༅། །ཟླ་བ་ནུབ་བོ། །'],
    ['a double shad goes backwards', 'མེ་འབར་རོ། །|ཆར་བབས་སོ།། །།|ལམ་དུ་ཞུགས་སོ། །'],
    ['a connective before the shad', 'ཆར་པ་བབས་ནས། ལམ་རློན་པ་རེད།'],
    ['a shad between digits', 'མེ་འཁོར་༡༠།༣༠ ལ་ཐོན་གྱི་རེད། |ང་འགྲོ་གི་ཡིན།'],
    ['other forms of the shad', 'མེ་འབར་རོ༎ |ཆར་བབས་སོ༔ |ཉི་མ་ཤར་རོ༑'],
  ])('%s', (_, marked) => cuts('sentences', marked, { mode }));

  test('in Classical Tibetan a bare verb ends a clause', () =>
    cuts('sentences', 'རྒྱལ་པོས་བློན་པོ་ལ་གསེར་བྱིན། |བློན་པོ་དགའོ། །', { mode, standard: 'classical' }));
});

describe.each(bo.standards)('words in the standard %s', (standard) => {
  test.each([
    ['no word across a line break', 'རྒྱལ་\r\n|པོ'],
    ['a fused affix', 'བླ་མ|འི་|ཁྱི|།'],
    ['a final letter that is no affix', 'གསེར་|དང་|དངུལ|།'],
    ['a non-breaking tsheg', 'ཁོ༌|རྒྱལ༌པོ༌|ཡིན|།'],
  ])('%s', (_, marked) => cuts('words', marked, { standard }));

  test('affixes can be left on', () => cuts('words', 'བླ་མའི་|ཁྱི|།', { standard, splitAffixes: false }));
});

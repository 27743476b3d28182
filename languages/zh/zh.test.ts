import { cutsOf } from '@tsheg/core/testing/marked';
import { describe, test } from 'vitest';
import zh from './dist/index.js';

const cuts = cutsOf(zh);

describe.each(['rules', 'hybrid'])('sentences in %s mode', (mode) => {
  test.each([
    ['a closing quote or bracket', '老師說：「下課了。」|大家都站起來。|（未完待續。）'],
    ['speech and then its speaker', '“你找谁？”门卫问。|我报了名字。'],
    ['a mark inside a title', '我们昨晚看了《去哪儿？回家！》这部戏。|票很难买。'],
    ['a decimal point', '水位涨到１２．６米。|堤上还有0.5米。'],
    ['a numbered list', '1.先洗手。|２．再切菜。'],
    ['commas and semicolons', '春天播种，夏天除草；秋天收割。|冬天休息。'],
    ['a run of marks', '你赢了？？！|太好了！！|走吧。'],
    ['footnote marks', '此塔高九层。[12][13]|塔身为砖砌。'],
    ['a quote that is never closed', '她说：「我先走了。|天还没亮。|街上没人。'],
    ['a bracket that is never closed', '票价（成人十元。|儿童免费。'],
    ['marks inside an address', '详见https://example.org/a.html?b=1页面。|谢谢。'],
  ])('%s', (_, marked) => cuts('sentences', marked, { mode }));
});

describe.each(zh.standards)('words in the standard %s', (standard) => {
  test.each([
    ['an address and an identifier', '访问|www.example.org/x_y|并|修改|MAX_SIZE'],
    ['a decimal number', '温度|是|36.5|度'],
    ['model names', 'GTX-1060|支持|8K|视频'],
    ['Traditional characters', '學生|喜歡|參觀|傳統|建築'],
    ['emoji sequences', '今天|👩🏽‍🚀|🇻🇳|出发'],
    ['ASCII quotes', '他|喜欢|\'|香蕉|\'|和|"|banana|"'],
  ])('%s', (_, marked) => cuts('words', marked, { standard }));

  test('a user word may hold symbols and spaces', () =>
    cuts('words', '我|学习|C# 入门|和|A&B', { standard, userWords: ['C# 入门', 'A&B'] }));

  test('a user word does not match inside a Latin word', () =>
    cuts('words', '打开|window|菜单', { standard, userWords: ['win', 'dow'] }));
});

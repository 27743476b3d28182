// A corpus folder with the layout and formats of the real one, and a few lines of our own in each file.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import iconv from 'iconv-lite';

const times = (count, lines) => Array(count).fill(lines).flat();

const VIETNAMESE = [
  'GS. Lan dạy ở TP. Huế.',
  'Vé giá 10.000 đồng.',
  'Cô ấy hỏi:',
  'Bạn có đi không?',
  'Tôi đi.',
];

/** "học sinh học" overlaps: the longest match is wrong, and the word counts put it right. */
const ROY_TRAINING = times(9, 'tôi học sinh_học .').concat('học_sinh đến .');
const ROY_TEST = ['tôi học sinh_học .', 'tôi đến An_Khê .', 'tôi đến thư_viện .'];

const iob2 = (sentences) =>
  sentences
    .map((sentence) =>
      sentence
        .split(' ')
        .flatMap((word) =>
          word.split('_').map((unit, i) => `${unit}\t${word === '.' ? 'O' : i ? 'I_W' : 'B_W'}\r\n`),
        )
        .join(''),
    )
    .join('\r\n');

const CHINESE = [
  '我们 喜欢 学习 中文 。',
  '王 老师 在 北京 工作 。',
  '苹果 、 香蕉 等 水果 很 便宜 。',
  '学生 高高兴兴 地 回到 李家村 。',
  '今年 有 ３０ 个 学生 。',
];

/** In runs, so that the slice on which the switches train has every line. */
const PEOPLES_DAILY = CHINESE.flatMap((line) => times(20, line));

/** "It is raining, so I stay at home. He has a book. She went." Only རེད and ཡོད are listed as final. */
const TIBETAN = ['ཆར་པ་བབས་ནས། ང་ནང་ལ་སྡོད་ཀྱི་རེད།', 'མོ་ཕྱིན།', 'ཁོ་ལ་དེབ་ཡོད།'];

export function writeCorpora(root) {
  const roy = 'research/Roy_VnTokenizer/data';
  const tagged = (line, i) => `19980101-01-001-${i}/m  ${line.replace(/\S+/g, '$&/n')}`;
  const files = {
    'research/vn-nlp-libraries/nlp-parent/nlp-sd/src/main/resources/training-vn.txt': [
      ...times(40, VIETNAMESE),
      '<!-- Append the treebank -->',
      ...times(40, 'Tôi đi. Tôi đi.'),
    ].join('\n'),
    [`${roy}/vnlocations.txt`]: 'An Khê \r\n',
    [`${roy}/vnpernames.txt`]: 'Trần Văn Bình\r\n',
    [`${roy}/VNDic_UTF-8.txt`]: '\ufeff##thư viện\r\n@@NN\r\n',
    ...Object.fromEntries(
      [1, 2, 3, 4, 5].flatMap((fold) => [
        [`${roy}/train${fold}.iob2`, iob2(ROY_TRAINING)],
        [`${roy}/test${fold}.iob2`, iob2(ROY_TEST)],
      ]),
    ),
    'research/peoples-daily/199801.txt': iconv.encode(PEOPLES_DAILY.map(tagged).join('\n'), 'gb18030'),
    'research/icwb2-data/gold/pku_test_gold.utf8': CHINESE.join('\n').replace('３０', '30'),
    'research/icwb2-data/gold/pku_training_words.utf8': '我们\n学生\n',
    'open/UNER_Chinese-GSDSIMP/zh_gsdsimp-ud-train.iob2': '1\t他们\tO\n2\t喜欢\tO\n3\t音乐\tO\n',
    'open/shad-labels/modern-train.jsonl': times(
      10,
      JSON.stringify({ text: TIBETAN.join(' '), sentences: TIBETAN }),
    ).join('\n'),
  };
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

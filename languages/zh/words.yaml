units:
  # A Latin word or a number is one unit; every other character is one alone.
  runs: ['[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{Nd}]', '(?! \p{Script=Han} ) [\p{L}\p{M}]']

rules: # at each unit, the first that matches applies
  - { name: url, at: 'https? | ftps? | www', match: '{{url}}', kind: url }
  - { name: email, at: '[a-z0-9]+', match: '{{email}}', kind: email }
  - { name: domain, at: '[a-z0-9]+', match: '{{domain}}', kind: url }
  - { name: date, at: '\d+', match: '{{date}}', kind: date }
  - name: number
    at: '\d+'
    match: '( {{time}} | {{decimal}} ) {{latin}}{0,16} [%％‰]? | {{digits}} [%％‰]'
    action: join
  - { name: identifier, at: '[a-z0-9]+', match: '{{identifier}} | {{modelName}}' }
  - { name: long-mark, at: '[.…—\-─]', match: '{{longMark}}' }
  # The model decides on the marks that can be part of a word: 1., 卡尔·马克思, 1/3, C++.
  - { name: punctuation, at: '(?! [.\-/%‰&+''·•‧・°℃] $ ) [^\p{L}\p{N}] .*' }

dictionaries:
  jieba: { file: dictionaries/jieba.txt }
  cedict: { file: dictionaries/cedict.txt, weight: 0.02 }
vocabulary: 0.3

attributes:
  C: { replace: '\d', with: '0' }
  # Jacobs and Wong's classes.
  T:
    classes:
      digits: '\d+'
      numeral: '[〇零一二三四五六七八九十百千万亿两]'
      date: '[年月日]'
      letter: '[\p{Script=Latin}\d]+'
      point: '[.点]'
      punctuation: '[\p{P}\p{S}]'
  Pu: { classes: { yes: '\p{P}' } }

templates:
  # Jacobs and Wong (2006).
  C-2: C(-2)
  C-1: C(-1)
  C0: C(0)
  C1: C(1)
  C2: C(2)
  C-2C-1: [C(-2), C(-1)]
  C-1C0: [C(-1), C(0)]
  C0C1: [C(0), C(1)]
  C1C2: [C(1), C(2)]
  C-1C1: [C(-1), C(1)]
  Pu: Pu(0)
  T5: [T(-2), T(-1), T(0), T(1), T(2)]
  Lt0: match(0)
  C-1t0: [C(-1), matchTag(0)]
  C0t0: [C(0), matchTag(0)]
  C1t0: [C(1), matchTag(0)]
  # The word on the most probable dictionary path.
  T3: [T(-1), T(0), T(1)]
  Path: [path(0), pathSources(0)]
  PathPos: [path(0), pathPos(0)]
  PathPos-1: [path(-1), pathPos(-1)]
  PathPos1: [path(1), pathPos(1)]
  PathBand: [path(0), pathBand(0)]
  PathBand-1: [path(-1), pathBand(-1)]
  PathBand1: [path(1), pathBand(1)]
  CPath: [C(0), path(0)]
  CPath-1: [C(-1), path(-1)]
  CPath1: [C(1), path(1)]
  Start: [startLength(0), startSources(0)]
  Start1: [startLength(1), startSources(1)]
  End: [endLength(0), endSources(0)]
  End-1: [endLength(-1), endSources(-1)]

sets:
  Cn: [C-2, C-1, C0, C1, C2]
  CnCn1: [C-2C-1, C-1C0, C0C1, C1C2]
  Cnt0: [C-1t0, C0t0, C1t0]
  jacobs-wong: [Cn, CnCn1, C-1C1, Pu, T5, Lt0, Cnt0]
  default:
    [Cn, CnCn1, T3, Lt0, Path, PathPos, PathPos-1, PathPos1, PathBand, PathBand-1, PathBand1, CPath, CPath-1,
     CPath1, Start, Start1, End, End-1]

use: default

training:
  algorithm: crf
  iterations: 50
  prior: 1
  standardPrior: 1
  prune: 0.1
  corpora:
    - path: open/GCDT/data/tokenized/train/*.txt
      source: github.com/logan-siyao-peng/GCDT
      format: spaced
      replace: [['-LSB-', '['], ['-RSB-', ']'], ['&lt;', '<'], ['&gt;', '>'], ['&amp;', '&']]
    - path: open/UNER_Chinese-GSDSIMP/zh_gsdsimp-ud-train.iob2
      source: github.com/UniversalNER/UNER_Chinese-GSDSIMP
      # Its rows are words with entity tags, laid out like CoNLL-U.
      format: conllu
      standard: ud

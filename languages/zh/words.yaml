patterns:
  numeral: '[〇○零一二三四五六七八九十百千万萬亿億两兩]'
  digit: '[〇○零一二三四五六七八九]'
  # 三百二十 (320), 两万零五 (20,005): two figures or more, with their powers of ten.
  longNumber: '[一二三四五六七八九两兩] [百千万萬亿億]{1,2} 零? ( [一二三四五六七八九] [十百千万萬亿億]{1,2} 零? ){1,8}'
  # 点 is also "o'clock", so it is a sure decimal point only before 万 or 亿, or before two bare figures.
  writtenDecimal: '{{numeral}}{1,12} [点點] ( {{digit}}{1,6} [万萬亿億] | [一二三四五六七八九] {{digit}}{1,6} (?! [十点點] ) )'
  writtenNumber: '{{numeral}}{1,12} ( [点點] {{digit}}{1,6} )?'

units:
  # A Latin word or a number is one unit; every other character is one alone.
  runs: ['[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\p{Nd}]', '(?! \p{Script=Han} ) [\p{L}\p{M}]']

rules: # at each unit, the first that matches applies
  - { name: url, at: 'https? | ftps? | www', match: '{{url}}', kind: url }
  - { name: email, at: '[a-z0-9]+', next: '[.@%+_\-]', match: '{{email}}', kind: email }
  - { name: domain, at: '[a-z0-9]+', next: '[.\-]', match: '{{domain}}', kind: url }
  - { name: date, at: '\d+', next: '[./\-]', match: '{{date}}', kind: date }
  - name: number
    at: '\d+'
    next: '[.,:/%‰]'
    match: '( {{time}} | {{decimal}} ) {{latin}}{0,16} [%％‰]? | {{digits}} [%％‰]'
    action: join
  - { name: identifier, at: '[a-z0-9]+', next: '[_\-]', match: '{{identifier}} | {{modelName}}' }
  - { name: plus-name, at: '[a-z] | notepad', next: '[+\#]', match: '{{plusName}}' }
  - name: written-number
    at: '[一二三四五六七八九十百两]'
    next: '{{numeral}} | [点分]'
    match: '百分之 {{writtenNumber}} | (?<! {{numeral}} ) ( {{longNumber}} | {{writtenDecimal}} )'
    action: join
  - { name: long-mark, at: '[.…—\-─]', match: '{{longMark}}' }
  # The model decides on the marks that can be part of a word: 1., 卡尔·马克思, 1/3, C++.
  - { name: punctuation, at: '(?! [.\-/%‰&+''·•‧・°℃] $ ) [^\p{L}\p{N}] .*' }

otherwise: # for mode: rules
  - { name: calendar, standard: ctb, at: '\d+', match: '{{digits}} [年月日]' }
  - { name: large-number, at: '\d+', match: '{{digits}} [百千万萬亿億]{1,2}', action: join }
  - { name: numeral, at: '{{numeral}} | 第', match: '( {{numeral}} | 第 ) {{numeral}}{1,20}', action: join }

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
  surname: { in: lists/surnames.txt }
  foreign: { in: lists/transliteration.txt }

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
  # Character classes.
  T3: [T(-1), T(0), T(1)]
  CT: [C(0), T(-1), T(1)]
  # The word on the most probable dictionary path.
  Path: [path(0), pathSources(0)]
  PathPos-1: [path(-1), pathPos(-1)]
  PathPos0: [path(0), pathPos(0)]
  PathPos1: [path(1), pathPos(1)]
  CPath-1: [C(-1), path(-1)]
  CPath0: [C(0), path(0)]
  CPath1: [C(1), path(1)]
  # The longest words that start and end at the two gaps.
  Start0: [startLength(0), startSources(0)]
  Start1: [startLength(1), startSources(1)]
  End-1: [endLength(-1), endSources(-1)]
  End0: [endLength(0), endSources(0)]
  # Words of one and two characters, which show the parts of a longer dictionary word.
  Unit-1: [unitPos(-1), unitBand(-1)]
  Unit0: [unitPos(0), unitBand(0)]
  Unit1: [unitPos(1), unitBand(1)]
  Units-1: [unitPos(-1), unitPos(0), path(-1)]
  Units0: [unitPos(0), unitPos(1), path(0)]
  Pair-2: [pairSources(-2), pairPos(-2)]
  Pair-1: [pairSources(-1), pairPos(-1)]
  Pair0: [pairSources(0), pairPos(0)]
  Pair1: [pairSources(1), pairPos(1)]
  Pairs-1: [path(-1), pairSources(-2), pairSources(-1)]
  Pairs0: [path(0), pairSources(-1), pairSources(0)]
  Pairs1: [path(1), pairSources(0), pairSources(1)]
  # Names: a surname here or just before, with the words that the dictionary finds after it.
  Surname0: [surname(0), path(0), path(1), path(2)]
  Surname-1: [surname(-1), path(-1), path(0), path(1)]
  Surname-2: [surname(-2), path(-2), path(-1), path(0)]
  Foreign: [foreign(-1), foreign(0), foreign(1), path(0)]

sets:
  Cn: [C-2, C-1, C0, C1, C2]
  CnCn1: [C-2C-1, C-1C0, C0C1, C1C2]
  Cnt0: [C-1t0, C0t0, C1t0]
  jacobs-wong: [Cn, CnCn1, C-1C1, Pu, T5, Lt0, Cnt0]
  characters: [C-1, C0, C1, C-1C0, C0C1, T3, CT]
  path: [Path, PathPos-1, PathPos0, PathPos1, CPath-1, CPath0, CPath1]
  longest: [Start0, Start1, End-1, End0]
  pairs: [Pair-2, Pair-1, Pair0, Pair1]
  parts: [Unit-1, Unit0, Unit1, Units-1, Units0, Pairs-1, Pairs0, Pairs1]
  names: [Surname0, Surname-1, Surname-2, Foreign]
  default: [characters, path, pairs, parts, names]

use: default

training:
  iterations: 60
  prior: 0.4
  standardPrior: 0.2
  cutoff: 2
  prune: 0.08
  augment:
    - { share: 0.5, fragment: 4 }
    - share: 0.5
      names: { like: '\p{Script=Han}{2,4}', from: [[lists/surnames.txt, lists/compound-surnames.txt], lists/given-names.txt] }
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
    - { path: corpus/words/train/*.txt, from: pack, format: spaced, weight: 0.6 }
  development:
    - { path: corpus/words/dev/*.txt, format: spaced, source: model-written and model-labelled }

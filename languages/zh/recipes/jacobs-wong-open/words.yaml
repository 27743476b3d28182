units: { runs: [] }

# These and the training words stand in for Peking University's dictionary.
dictionaries:
  jieba: { file: ../../dictionaries/jieba.txt }
  cedict: { file: ../../dictionaries/cedict.txt }
vocabulary: 1

decoder: viterbi # Switch: greedy
beam: 30 # used once a template looks at earlier words
rejoin: 0 # Switch: 6 joins 2 to 6 words that are one word elsewhere in the input

attributes:
  T:
    classes:
      numeral: '[\d〇○零一二三四五六七八九十百千万亿]'
      date: "[年月日]"
      letter: '\p{Script=Latin}'
      point: "[.·点]"
      punctuation: '[\p{P}\p{S}]'
  Pu: { classes: { yes: '\p{P}' } }
  surname: { in: lists/surnames.txt }
  # Village, town, township, county, city, province, district, prefecture, hamlet, mountain, river…
  place: { in: [村, 镇, 乡, 县, 市, 省, 区, 州, 庄, 山, 河, 江, 湖, 岛, 路, 街] }
  deng: { in: [等] } # "and so on"
  comma: { classes: { enumerating: 、, plain: "," } }

templates:
  # Section 1.1: Low, Ng and Guo's.
  C-2: text(-2)
  C-1: text(-1)
  C0: text(0)
  C1: text(1)
  C2: text(2)
  C-2C-1: [text(-2), text(-1)]
  C-1C0: [text(-1), text(0)]
  C0C1: [text(0), text(1)]
  C1C2: [text(1), text(2)]
  C-1C1: [text(-1), text(1)]
  Pu: Pu(0)
  T5: [T(-2), T(-1), T(0), T(1), T(2)]
  Lt0: match(0)
  C-1t0: [text(-1), matchTag(0)]
  C0t0: [text(0), matchTag(0)]
  C1t0: [text(1), matchTag(0)]
  # Not in the paper. Their dictionary follows the corpus's convention and ours do not, so the model is told
  # which lists have the longest word that starts, and that ends, here.
  Start: [startLength(0), startSources(0)]
  End: [endLength(0), endSources(0)]
  # Section 1.3.
  Surname: surname(0)
  RedupNext: repeated(1)
  RedupPrev: repeated(0)
  # Section 1.4. "word" is the word so far on the path that is being extended.
  PlaceAndLength: [place(0), wordLength(word)]
  NextPlaceAndLength: [place(1), wordLength(word)]
  DengList: [deng(0), comma(word-2)]
  DoubleWordDengList: [deng(0), comma(word-3)]
  Symmetry: lengthGap(word-1)
  SymmetryOverComma: [lengthGap(word-2), comma(word-1)]

sets:
  low: [C-2, C-1, C0, C1, C2, C-2C-1, C-1C0, C0C1, C1C2, C-1C1, Pu, T5, Lt0, C-1t0, C0t0, C1t0]
  sources: [Start, End]
  independent: [Surname, RedupNext, RedupPrev]
  dependent: [PlaceAndLength, NextPlaceAndLength, DengList, DoubleWordDengList, Symmetry, SymmetryOverComma]

use: [low, sources] # Switch: add independent, dependent or both

training:
  iterations: 40
  prior: 1
  corpora:
    - path: research/peoples-daily/199801.txt
      source: the Institute of Computational Linguistics, Peking University (People's Daily, January 1998)
      format: tagged
      encoding: gb18030
    # Switch: extra examples from other corpora. This one stands in for those of the bakeoff.
    # - { path: open/UNER_Chinese-GSDSIMP/zh_gsdsimp-ud-train.iob2, format: conllu, borrow: 0.8 }

units: { runs: [] } # every character is tagged
vocabulary: 1 # the only dictionary is the training corpus's own words

attributes:
  T:
    classes:
      numeral: '[\d〇○零一二三四五六七八九十百千万亿]'
      date: "[年月日]" # year, month, day
      letter: '\p{Script=Latin}'
      point: "[.·点]" # T5 shows whether it stands between numerals
      punctuation: '[\p{P}\p{S}]'
  Pu: { classes: { yes: '\p{P}' } }

templates: # their templates 1 to 7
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

training:
  iterations: 40
  prior: 4
  corpora:
    - path: research/peoples-daily/199801.txt
      source: the Institute of Computational Linguistics, Peking University (People's Daily, January 1998)
      format: tagged
      encoding: gb18030

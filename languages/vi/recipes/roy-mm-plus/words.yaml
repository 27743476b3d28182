units: { runs: ['\S'], spacesInWords: true }
matcher: overlap

patterns:
  capital: '\p{Lu} \p{Ll}+'
  midSentence: '(?<= [\p{Ll},(] \s ) (?<! {{capital}} \s )'

rules: # Roy does not list his patterns. These are the kinds that he names for PVnSeg
  - { name: address, at: '.* [.@] .*', match: "{{url}} | {{email}}" }
  - { name: date, at: '\d .*', match: "{{date}} | {{time}}" }
  # Three capitalised syllables, or two before a mark. Elsewhere the second may start a word: Bộ Thương mại.
  - name: proper-noun
    match: '{{midSentence}} {{capital}} \s {{capital}} ( \s {{capital}} (?! \s \p{Lu} ) | (?= \s \P{L} ) )'

# The probabilities come from the training words. With these weights, a listed word counts as seen once or less.
dictionaries:
  locations: { file: data/vnlocations.txt, weight: 0.001 }
  names: { file: data/vnpernames.txt, weight: 0.03 }
  lexicon: { file: data/VNDic_UTF-8.txt, weight: 0.1, extract: '^ \#\# (?<word> .+ )' }

training: { iterations: 1 }

units:
  runs: ['{{letter}}', '\d']
  trailing: '·'
  affix: 'ish'
  spacesInWords: true
rules:
  - { name: url, at: 'https?', match: '{{url}}', kind: url }
  - { name: number, at: '\d+', match: '{{decimal}}', action: join }
  - { name: mark, at: '[.,?!]' }
otherwise:
  - { name: name, match: '\p{Lu} \p{Ll}+ [ ] \p{Lu} \p{Ll}+' }
dictionaries:
  list: { file: lists/words.txt, weight: 0.5 }
vocabulary: 1
matcher: frequency
attributes:
  shape: { asTyped: true, classes: { capital: '\p{Lu} .*' } }
templates:
  Unit: text(0)
  Pair: [text(-1), text(0)]
  Shapes: [shape(-1), shape(0), shape(1)]
  Spacing: [spaced(0), repeated(0)]
  Path: [path(0), pathTag(1), pathPos(0), pathBand(0), pathSources(0)]
  Match: [match(0), matchTag(-1)]
  Start: [startLength(0), startPos(0), startBand(0), startSources(0)]
  End: [endLength(0), endPos(0), endBand(0), endSources(0)]
  Parts: [unitPos(0), unitBand(0), unitSources(0), pairPos(0), pairBand(0), pairSources(0)]
training: { algorithm: crf, iterations: 30, prior: 4, jackknife: 2 }

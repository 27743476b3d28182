candidates: '{{terminator}} ( {{terminator}} | {{closer}} | {{straightQuote}} ){0,8}'
token: '{{letter}}+ | \p{N}+ | \S'
betweenTokens: '\s'
brackets: '() “”'
abbreviations: lists/abbreviations.txt
rules:
  - { name: number, before: '\d', after: '\d', boundary: false }
  - { name: abbreviation, mark: '\.', token: -1, in: abbreviations, boundary: false }
  - { name: aside, inside: '(', boundary: false }
  - { name: link, standard: plain, token: 1, in: [or, lists/links.txt], boundary: false }
otherwise:
  - { name: capital, after: '\s \p{Lu}', boundary: true }
threshold: 0.45
places:
  gap: { after: '\s' }
attributes:
  shape: { asTyped: true, classes: { capital: '\p{Lu} .*', lower: '\p{Ll}+' } }
  last: { extract: '. $' }
  masked: { replace: '\d', with: '0' }
  size: { count: '{{letter}}+', bands: [1, 3, 6] }
  link: { in: lists/links.txt }
  # The names in grammars/ are part of the format.
  grammar:
    keepOthers: true
    classes:
      numbers: '{{digits}} | {{decimal}} | {{commaDecimal}} | {{date}} | {{time}} | {{romanNumeral}} | {{listLabel}}'
      punctuation: '{{opener}} | {{closer}} | {{straightQuote}} | {{terminator}} | {{footnote}} | {{emoji}} | {{longMark}}'
      web: '{{url}} | {{domain}} | {{email}} | {{identifier}} | {{modelName}}'
templates:
  Mark: typed(0)
  Left: [text(-1), length(-1)]
  Right: [shape(1), link(1), text(gap)]
  Last: [last(-1), masked(-2), abbreviation(-1)]
  Clauses: [size(clause), size(nextClause)]
  Ends: [grammar(previousEnd), grammar(nextEnd)]
  Marks: [text(previousMark), text(nextMark), text(bracket)]
sets:
  near: [Mark, Left, Right, Last]
use: [near, Clauses, Ends, Marks]
training: { algorithm: lbfgs, iterations: 30, prior: 4, standardPrior: 1, cutoff: 1, prune: 0 }

candidates: "[.?!]"

places: # A token is a run between spaces. The mark cuts its own into a prefix and a suffix.
  prefix: { before: '\S*' }
  suffix: { after: '\S*' }
  previous: { before: '(?<token> \S+ ) \s+ \S*' }
  next: { after: '\S* \s+ (?<token> \S+ )' }
  left: { before: "[^]" }
  right: { after: "[^]" }

attributes:
  space: { classes: { yes: '\s' } }
  capital: { asTyped: true, classes: { yes: '\p{Lu} .*' } }
  capitals: { asTyped: true, classes: { yes: '\P{Ll}* \p{Lu} \P{Ll}*' } }

templates: # in the paper's order. Abbreviations are induced from the training corpus
  SpaceBefore: space(left)
  SpaceAfter: space(right)
  Eos: typed(0)
  Prefix: typed(prefix)
  PrefixLength: length(prefix)
  PrefixCapital: capital(prefix)
  PrefixAbbreviation: abbreviation(prefix)
  Suffix: typed(suffix)
  Previous: typed(previous)
  PreviousCapital: capital(previous)
  PreviousAbbreviation: abbreviation(previous)
  Next: typed(next)
  CandidateCapitals: [capitals(prefix), capitals(suffix)]

training:
  algorithm: gis
  iterations: 100
  prior: 1e9 # the paper has none, and one so wide has no effect
  corpora:
    - path: research/vn-nlp-libraries/nlp-parent/nlp-sd/src/main/resources/training-vn.txt
      source: github.com/tuan-nng/vn-nlp-libraries
      format: lines
      # Their corpus ends where a treebank was appended to the file.
      replace: [['<!-- \s Append [^]*', ""]]
      # A heading, or a lead-in that ends in a colon, has no mark to decide on. It keeps its line break.
      respace: [['(?<! [.?!] \P{L}{0,3} ) $', "\n"]]

patterns:
  stack: '{{letter}} {{subjoined}}*'
  # A syllable with no final consonant: it ends in a vowel sign, or is one stack, perhaps after a prefix.
  openSyllable: '{{vowel}} | ^ [གདབམའ]? {{stack}} | {{subjoined}}'
  mark: '(?! {{tsheg}} ) [\p{P}\p{S}]'

units:
  runs: ['{{syllablePart}}', '[\u0F20-\u0F33]', '(?! \p{Script=Han} | \p{Script=Tibetan} ) [\p{L}\p{M}\p{N}]']
  trailing: '{{tsheg}}'
  # Genitive, agentive, final, "or" and "also"; then ས and ར, which may also be plain final letters.
  affix: 'འི | འིས | འོ | འམ | འང | (?<= {{openSyllable}} ) [སར]'

rules: # at each unit, the first that matches applies
  - { name: url, at: 'https? | ftps? | www', match: '{{url}}', kind: url }
  - { name: email, at: '[a-z0-9]+', next: '[.@%+_\-]', match: '{{email}}', kind: email }
  - { name: domain, at: '[a-z0-9]+', next: '[.\-]', match: '{{domain}}', kind: url }
  - { name: date, at: '\p{Nd}+', next: '[./\-]', match: '{{date}}', kind: date }
  - { name: number, at: '\p{Nd}+', match: '{{time}} | {{decimal}} | {{digits}} ། {{digits}}', action: join }
  - { name: identifier, at: '[a-z0-9]+', next: '[_\-]', match: '{{identifier}} | {{modelName}}' }
  # The genitive is never a final letter. Corpora leave it inside some set phrases, where a search would miss its noun.
  - { name: genitive, at: '- འི', action: cut }
  - { name: head-mark, at: '༄', match: '༄ ༅{1,8}' }
  - { name: long-mark, at: '[.…—\-─]', match: '{{longMark}}' }
  - { name: punctuation, at: '(?! - \p{L} ) [^\p{L}\p{N}] .*' }

dictionaries:
  lexicon: { file: lists/lexicon.txt, weight: 0.02 }

attributes:
  S: { replace: '\p{Nd} | \p{Script=Latin}+', with: '0' }

templates:
  S-2: S(-2)
  S-1: S(-1)
  S0: S(0)
  S1: S(1)
  S2: S(2)
  S-2S-1: [S(-2), S(-1)]
  S-1S0: [S(-1), S(0)]
  S0S1: [S(0), S(1)]
  S1S2: [S(1), S(2)]
  Match: match(0)
  Path: [path(0), pathSources(0), pathBand(0)]
  Path-1: [path(-1), pathSources(-1), pathBand(-1)]
  Path1: [path(1), pathSources(1), pathBand(1)]
  SPath: [S(0), path(0)]
  SPath-1: [S(-1), path(-1)]
  SPath1: [S(1), path(1)]
  Start: [startLength(0), startSources(0), startBand(0)]
  Start1: [startLength(1), startSources(1), startBand(1)]
  End: [endLength(0), endSources(0), endBand(0)]
  End-1: [endLength(-1), endSources(-1), endBand(-1)]

training:
  jackknife: 2
  iterations: 50
  prior: 0.1
  standardPrior: 0.1
  cutoff: 2
  prune: 0.05
  corpora:
    - path: open/Corpora/Nanhai/CORPUS_TEXT_UTF8SIG/*.txt
      source: github.com/Esukhia/Corpora
      format: spaced
      buckets: [3, 4, 5, 6, 7, 8, 9]
      # Nanhai drops the tsheg at the end of a word, and writes a fused affix after a hyphen.
      replace:
        - ['(?<= {{syllablePart}} ) (?= [ ]+ {{syllablePart}} )', "\u0F0B"]
        - ['(?<= {{syllablePart}} ) - (?= {{letter}} )', ' ']
        # It often leaves a shad stuck to the next word.
        - ['(?<= {{mark}} ) (?= {{letter}} ) | (?<= {{syllablePart}} | {{tsheg}} ) (?= {{mark}} )', ' ']
    - path: open/classical-tibetan-corpus/brat/mdzangs_blun/*.txt
      source: github.com/tibetan-nlp/classical-tibetan-corpus
      format: brat
      standard: classical
    - path: open/classical-tibetan-corpus/brat/bu_ston/*.txt
      source: github.com/tibetan-nlp/classical-tibetan-corpus
      format: brat
      standard: classical
    - { path: corpus/train/*.txt, from: pack, format: barred }
  development:
    - { path: corpus/dev/*.txt, format: barred, source: model-written and model-labelled }

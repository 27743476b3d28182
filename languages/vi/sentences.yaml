patterns:
  quote: '{{straightQuote}} | {{opener}}'
  wordStart: '(?<! [\p{L}\p{N}] )'
  wordEnd: '(?! [\p{L}\p{N}] )'
  ellipsis: '( \. \s? ){2} | …'
  vowel: '[aàáảãạăằắẳẵặâầấẩẫậeèéẻẽẹêềếểễệiìíỉĩịoòóỏõọôồốổỗộơờớởỡợuùúủũụưừứửữựyỳýỷỹỵ]'
  onset: '[Nn]gh? | [CGKNPTcgknpt]h | [Tt]r | [BCDĐGHKLMNPQRSTVXbcdđghklmnpqrstvx]'
  # A well-formed syllable of two letters or more, which no abbreviation is: not "tr", "Cty" or "a".
  syllable: '(?= [^.]{2} ) ( {{onset}} {{vowel}} | {{vowel}} | [ÁÂĂÊÔƠƯÝỞ] ) {{vowel}}{0,2} ( [cmnpt] | ng | [cn]h )?'
  # Article, chapter, section, part, question, lesson, step, figure, table.
  heading: 'Điều | Chương | Mục | Phần | Câu | Bài | Bước | Hình | Bảng | ĐIỀU | CHƯƠNG | PHẦN'
  # Not Á, Ý or Ô, which are words: Asia, Italy, "oh".
  initial: '[A-ZĐ]'
  personalTitle: 'ông | bà | anh | chị | cô | chú | bác | em | cháu | bé | sĩ | sư | văn | thơ | giả'
  # Says, asks, answers, tells, adds, states, shares, exclaims, reports.
  speechVerb: 'nói | hỏi | đáp | kể | nói \s thêm | cho \s biết | phát \s biểu | chia \s sẻ | thốt \s lên | đưa \s tin'
  # Not after "Q." (district) or "tr." (page), whose number is no list label.
  sentenceStart: '( ^ | (?<! {{wordStart}} ( \p{Lu} | [Tt]r ) ) [.?!…:;] {{closer}}? \s ) \s{0,8}'
  # A capitalised word and then a lower-case one. A name would go on in capitals, or be foreign.
  openingWords: '[ ] (?= \p{Lu} ) {{syllable}} [ ] \p{Ll}'

# A run of marks, with the closers, footnote marks and emoji that belong to the same sentence.
candidates: |
  {{terminator}}
  ( {{terminator}} | {{straightQuote}} | {{footnote}} | [ ]? {{closer}} | [ ]? {{emoji}}
  | [ ] ( {{terminator}}{1,3} | " ) (?! [^\s,.] )
  ){0,64}
brackets: '() [] {} “” «» ""'
abbreviations: lists/abbreviations.txt

rules: # the first that matches decides, so the commonest cases come early
  - { name: in-brackets, inside: '( [ {', boundary: false }
  - name: full-stop
    mark: '\.'
    before: '[ ] ( {{syllable}} | \d{4} ) | [)”%] | [a-z]{5}'
    after: '[ ] ( [A-ZĐ] | ["“]? [\p{L}\p{N}] )'
    boundary: true
  - { name: inside-token, mark: '[.．]', after: '[\p{Ll}\p{N}_/@]', boundary: false }
  - name: city-then-clause # Huế and Vinh are cities of one syllable
    mark: '\.'
    before: '{{wordStart}} T[Pp]'
    after: '(?! [ ] ( Huế | Vinh ) ) {{openingWords}}'
    boundary: true
  - name: city-ends-sentence
    mark: '\.'
    before: '{{wordStart}} T[Pp]'
    token: 1
    in: lists/starters.txt
    boundary: true
  - { name: abbreviation, mark: '[.．]', token: -1, in: abbreviations, boundary: false }
  - { name: name-with-mark, mark: '!', before: 'Yahoo', boundary: false }
  - { name: between-words, mark: '[.?!]', before: '\p{Ll}{2}', after: '[ ] [A-ZĐ]', boundary: true }
  - name: informal # a writer who starts this sentence in lower case will start the next so too
    mark: '[?!]+'
    before: '( ^ | [.?!] \s ) \p{Ll} [^.?!"“]*'
    after: '\s+ [\p{L}\p{N}]'
    boundary: true
  - { name: goes-on-in-lower-case, after: '\s* \p{Ll}', boundary: false }
  - { name: more-punctuation, after: '\s{0,8} ( [,;:%] | {{closer}} ) | {{terminator}}', boundary: false }
  - { name: nothing-follows, after: '[^\p{L}\p{N}]* $', boundary: false }
  - { name: inside-url, before: '{{urlStart}} \S*', after: '\S', boundary: false }
  - name: inside-address
    mark: '\.'
    after: '( Com | COM | Net | NET | Org | ORG | Vn | VN | JS ) {{wordEnd}} | [\w.]{1,64} @'
    boundary: false
  - { name: bracketed-doubt, mark: '[?!]+ \)', before: '\(', after: '{{openingWords}}', boundary: true }
  - { name: source-follows, mark: '(?! \. $ ) .+', after: '\s? \( [^()]{1,150} \) [.,;]', boundary: false }
  - { name: pause, mark: '\.{2,} | …', token: -1, in: lists/unfinished.txt, boundary: false }
  - name: opens-sentence
    before: '^ [^\p{L}\p{N}]{0,8} | [(\[] | : \s? {{quote}} \s?'
    mark: '[^.]* | \.{2,} [^.]*'
    boundary: false
  - { name: ellipsis-then-clause, mark: '\.{2,} | …', after: '{{openingWords}}', boundary: true }
  - name: list-label
    mark: '\.'
    before: '{{sentenceStart}} ( {{heading}} \s )? {{listLabel}}'
    boundary: false
  # A single capital is a grade or a numeral after words such as "vitamin" and "century", else an initial.
  - name: letter-label
    before: '\s \p{Lu}'
    after: '\s+ {{quote}}? \p{Lu}'
    token: -2
    in: lists/lettered.txt
    boundary: true
  - name: numeral-range
    before: '\s {{romanNumeral}} \s? ( [\-–,] | và | đến ) \s? [IVX]'
    after: '\s+ \p{Lu}'
    boundary: true
  - name: initial-ends-sentence
    before: '{{wordStart}} \p{Lu}'
    after: '\s+ \p{Lu}'
    token: 1
    in: lists/starters.txt
    boundary: true
  - name: letter-then-clause # unless a title comes before it, or it is C. Mác (Marx)
    before: '( \p{Lu} \. | \s \p{Ll}+ (?<! {{personalTitle}} ) \s ) {{initial}}'
    after: '(?! [ ] Mác ) {{openingWords}}'
    boundary: true
  - { name: initial, mark: '\.', before: '(?<! [\p{L}\p{N}°º/&] ) {{initial}}', boundary: false }
  - { name: versus, mark: '\.', before: '\p{Lu} \p{Ll}+ \s v', boundary: false }
  - { name: spaced-thousands, mark: '\.', before: '\d', after: '\s 0\d\d {{wordEnd}}', boundary: false }
  - { name: speech-attribution, mark: '.+ ["”»]', after: '\s* [\-–—] \s* \p{L}', boundary: false }
  - name: speech-then-speaker
    mark: '.+ ["”»]'
    before: '(?<! : \s? ) (?<! \S ) ["“«] [^"“”«»]* | ^ [^"“”«»]*'
    after: '\s [^.?!,:"“]{1,40} \s {{speechVerb}} \.'
    boundary: false
  - name: capital-follows
    mark: '(?! {{ellipsis}} ) .+'
    after: '\s+ ( [\-–—+*•] \s* )? {{quote}}? \s? \p{Lu}'
    boundary: true
  - name: missing-space
    mark: '(?! {{ellipsis}} ) .+'
    before: '{{wordStart}} \p{Lu}? \p{Ll}{2,} | \p{Lu} \p{Ll} | [\p{N})”%]'
    after: '{{opener}}? \p{Lu} ( \p{Ll} | \s )'
    boundary: true
  - { name: number-follows, after: '\s+ \p{N}', boundary: true }
  - { name: and-so-on, before: 'v \. \s? v | vv', after: '\s+ {{quote}}? \p{Lu}', boundary: true }

otherwise: # for mode: rules
  - { name: no-space, after: '\S', boundary: false }
  - { name: otherwise, boundary: true }

places: # Lê and Hồ's tokens are runs between spaces, and the mark cuts one into a prefix and a suffix.
  prefix: { before: '\S*' }
  suffix: { after: '\S*' }
  previous: { before: '(?<token> \S+ ) \s+ \S*' }
  next: { after: '\S* \s+ (?<token> \S+ )' }
  left: { before: '[^]' }
  right: { after: '[^]' }

attributes:
  shape:
    asTyped: true
    classes:
      lower: '\p{Ll}+'
      initial: '\p{Lu}'
      capital: '\p{Lu} \p{Ll}+'
      upper: '\p{Lu}+'
      number: '\p{N}+'
      opener: '{{opener}} | {{straightQuote}}'
      dash: '[\-–—]'
      mixed: '[\p{L}\p{N}]+'
  markClass:
    classes:
      stop: '\.'
      closedEllipsis: '{{ellipsis}} .* ( {{closer}} | {{straightQuote}} )'
      closed: '.* ( {{closer}} | {{straightQuote}} )'
      closedThenStop: '.* ( {{closer}} | {{straightQuote}} ) \s? \.'
      ellipsis: '{{ellipsis}} .*'
      question: '[?!]+'
  isSpace: { classes: { space: '\s' } }
  isCapital: { asTyped: true, classes: { capital: '\p{Lu} .*' } }
  isUpper: { asTyped: true, classes: { upper: '\P{Ll}* \p{Lu} \P{Ll}*' } }
  starter: { in: lists/starters.txt }
  syllables: { count: '\p{L}+', bands: [1, 2, 4, 8] }

templates:
  Mark: markClass(0)
  MarkNext: [markClass(0), isSpace(right), shape(1)]
  MarkAround: [shape(-1), markClass(0), isSpace(right), shape(1)]
  NextShape: [isSpace(right), shape(1)]
  NextShapes: [shape(1), shape(2)]
  NextStarter: [shape(1), starter(1)]
  LastShapes: [shape(-2), shape(-1)]
  Last: text(-1)
  LastAbbreviation: [abbreviation(-1), markClass(0)]
  Clause: [markClass(0), syllables(clause)]
  NextClause: [markClass(0), syllables(nextClause)]
  Bracket: [markClass(0), text(bracket)]
  # Lê and Hồ (2008), in their order.
  SpaceBefore: isSpace(left)
  SpaceAfter: isSpace(right)
  Eos: typed(0)
  Prefix: typed(prefix)
  PrefixLength: length(prefix)
  PrefixCapital: isCapital(prefix)
  PrefixAbbreviation: abbreviation(prefix)
  Suffix: typed(suffix)
  Previous: typed(previous)
  PreviousCapital: isCapital(previous)
  PreviousAbbreviation: abbreviation(previous)
  Next: typed(next)
  CandidateUpper: [isUpper(prefix), isUpper(suffix)]

sets:
  default:
    [Mark, MarkNext, MarkAround, NextShape, NextShapes, NextStarter, LastShapes, Last, LastAbbreviation,
     Clause, NextClause, Bracket]
  le-ho:
    [SpaceBefore, SpaceAfter, Eos, Prefix, PrefixLength, PrefixCapital, PrefixAbbreviation, Suffix, Previous,
     PreviousCapital, PreviousAbbreviation, Next, CandidateUpper]

use: default

training:
  prior: 2
  cutoff: 2
  corpora:
    - &vtb
      path: open/UD_Vietnamese-VTB/vi_vtb-ud-train.conllu
      source: github.com/UniversalDependencies/UD_Vietnamese-VTB
      replace:
        - ['LBKT', '(']
        - ['RBKT', ')']
        # Leaves out the sentences in which the treebank lost a capital, or an initial before its full stop.
        - ['^ \#\ text\ = \s? ( [\s"]* \p{Ll} | .* \p{Ll} [ ] \. [ ] [^.\n] ) .* \n ( .+ \n )+', '']
      # The treebank puts spaces around punctuation; people do not.
      respace:
        - ['" [ ] (?<quoted> [^"]*? ) [ ] "', '"$1"']
        - ['(?<= : [ ] " | ^ " | \( ) [ ]', '']
        - ['[ ] (?= [.,;:?!)] | " [ .]* $ )', '']
    - { <<: *vtb, path: open/UD_Vietnamese-VTB/vi_vtb-ud-dev.conllu }
    - path: open/NTREX/NTREX-128/newstest2019-ref.vie.txt
      source: github.com/MicrosoftTranslator/NTREX
      documentIds: open/NTREX/DOCUMENT_IDS.tsv
      buckets: [3, 4, 5, 6, 7, 8, 9]

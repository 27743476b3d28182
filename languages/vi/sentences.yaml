include: [markup]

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
  # Not in an ellipsis, and not after an initial or a number.
  fullStop: '(?<! [.\p{Lu}\d] ) \. (?! \. )'
  speaker: '\s [^.?!,:"“]{1,40} \s {{speechVerb}} \.'
  numeralRange: '\s {{romanNumeral}} \s? ( [\-–,] | và | đến ) \s? [IVX]'
  # City, town, district, ward, hamlet, province.
  placeClass: '[Tt][PpXxTt] | [QqPpHh] | [Kk][Pp]'
  # "And colleagues", in Latin and in its Vietnamese forms.
  andOthers: '{{wordStart}} ( et \s al | cs | ctv | nnk | ntk | ctg | đtg )'
  addressEnding: |
    com | net | org | edu | gov | vn | io | js | html? | php | pdf | docx? | xlsx? | txt | jpe?g | png | exe | zip | mp[34]
    | Com | COM | Net | NET | Org | ORG | Vn | VN | JS
  # Not after "Q." (district) or "tr." (page), whose number is no list label.
  sentenceStart: '( ^ [\-*+•]? | (?<! {{wordStart}} ( \p{Lu} | [QqPp] | [Tt]r ) ) [.?!…:;] {{closer}}? \s ) \s{0,8}'
  # A capitalised word and then a lower-case one. A name would go on in capitals, or be foreign.
  openingWords: '[ ] (?= \p{Lu} ) {{syllable}} [ ] \p{Ll}'

# A run of marks, with the closers and emoji that belong to the same sentence.
candidates: |
  {{terminator}}
  ( {{terminator}} | {{straightQuote}} | [ ]? {{closer}} | [ ]? {{emoji}}
  | [ ] ( {{terminator}}{1,3} | " ) (?! [^\s,.] )
  ){0,64}
brackets: '() [] {} “” «» ""'
abbreviations: lists/abbreviations.txt

rules: # the first that matches decides, so the commonest cases come early
  - { name: in-brackets, inside: '( [ {', boundary: false }
  - name: full-stop # after a syllable, a year or a long word
    mark: '\.'
    before: '[à-ïò-ýăĩũơưạ-ỹ] [a-z]{0,3} | [)”%] | [a-z]{5} | [ ] ( \d{4} | {{syllable}} (?<! No | Co ) )'
    after: '[ ] ( [A-ZĐ] | ["“]? [\p{L}\p{N}] )'
    boundary: true
  - { name: inside-number, mark: '[.．]', before: '\d', after: '\d | \s 0\d\d {{wordEnd}}', boundary: false }
  # TP., "city", is also a noun that can end a sentence.
  - { name: abbreviation, mark: '[.．]', before: '(?<! {{wordStart}} [Tt][Pp] )', token: -1, in: abbreviations, boundary: false }
  - name: list-label
    mark: '\.'
    before: '{{sentenceStart}} ( {{heading}} \s )? {{listLabel}}'
    boundary: false
  - name: capital-follows # after a word, an acronym, a number or a quotation; a capitalised name may end in "!"
    mark: '[.?!]'
    before: |
      [ ] ( \p{Ll}{3,} | {{syllable}} (?<! No | Co ) )
      | ( \p{Lu}{2} | \d | \p{L} \p{Ll}{3} | " ) (?<! {{wordStart}} {{placeClass}} ) (?! ! )
    after: '[ ] ( (?<= \. [ ] ) [\-–—+*•] \s )? {{quote}}? \p{Lu}'
    boundary: true
  - { name: more-punctuation, after: '\s{0,8} ( [,;:%] | {{closer}} ) | {{terminator}} | [_/@]', boundary: false }
  - { name: nothing-follows, after: '[^\p{L}\p{N}]* $', boundary: false }
  - { name: inside-url, before: '{{urlStart}} \S*', after: '\S', boundary: false }
  - { name: inside-address, mark: '\.', after: '{{addressEnding}} {{wordEnd}} | [\w.]{1,64} @', boundary: false }
  - { name: class-before-place, mark: '\.', before: '{{wordStart}} {{placeClass}}', token: 1, in: lists/places.txt, boundary: false }
  - { name: city-ends-sentence, mark: '\.', before: '{{wordStart}} T[Pp]', after: '\s \p{Lu}', token: 1, in: lists/starters.txt, boundary: true }
  - { name: bracketed-doubt, mark: '[?!]+ \)', before: '\(', after: '{{openingWords}}', boundary: true }
  - { name: source-follows, mark: '(?! \. $ ) .+', after: '\s? \( [^()]{1,150} \) [.,;]', boundary: false }
  - { name: citation, mark: '\.', before: '{{andOthers}}', after: '\s? [(\[]? \d', boundary: false }
  - { name: numbered, mark: '\.', before: '{{wordStart}} ( No | Fig | Tab | Eq )', after: '\s? \d', boundary: false }
  - name: opens-sentence
    before: '^ [^\p{L}\p{N}]{0,8} | [(\[] | : \s? {{quote}} \s?'
    mark: '[^.]* | \.{2,} [^.]*'
    boundary: false
  - { name: initial-touches-name, mark: '\.', before: '{{wordStart}} {{initial}}', after: '\p{Lu}', boundary: false }
  - name: goes-on-in-lower-case # a writer who starts this sentence with a capital would start the next so too
    mark: '(?! \. $ | [?!]+ $ ) .+'
    before: '( ^ | [.?!…:] {{closer}}? "? \s ) ( [\-–] \s )? {{quote}}? \p{Lu} ( (?! {{fullStop}} ) [^?!] )*'
    after: '\s* \p{Ll}'
    boundary: false
  # A single capital is a grade or a numeral after words such as "vitamin" and "century", else an initial.
  - name: letter-label
    before: '\s \p{Lu}'
    after: '\s+ {{quote}}? \p{Lu}'
    token: -2
    in: lists/lettered.txt
    boundary: true
  - { name: numeral-range, before: '{{numeralRange}}', after: '\s+ \p{Lu}', boundary: true }
  - name: initial-ends-sentence
    before: '{{wordStart}} \p{Lu}'
    after: '\s+ \p{Lu}'
    token: 1
    in: lists/starters.txt
    boundary: true
  - name: middle-initial # Văn and Thị are middle names, after which a letter stands for the given name
    before: '(?<! Văn | Thị ) [ ] {{initial}}'
    after: '[ ] \p{Lu} \p{Ll}'
    token: -2
    in: lists/surnames.txt
    boundary: false
  - { name: number-follows, mark: '\.', before: '\d', after: '[ ] \d', boundary: true }
  - name: closed-then-capital # unless the speaker of the quotation comes next
    mark: '[.?!…]+ ["”’)] \. | \. ["”’\]]'
    after: '(?! {{speaker}} ) [ ] {{quote}}? \p{Lu}'
    boundary: true
  - { name: pause, mark: '\.{2,} | …', token: -1, in: lists/unfinished.txt, boundary: false }
  - { name: ellipsis-then-clause, mark: '\.{2,} | …', after: '{{openingWords}}', boundary: true }

otherwise: # guesses, for mode: rules
  - { name: run-together, mark: '[.?!]', before: '[ ] {{syllable}}', after: '(?= \p{Ll} ) {{syllable}} [ ]', boundary: true }
  - { name: city-then-clause, mark: '\.', before: '{{wordStart}} T[Pp]', after: '{{openingWords}}', boundary: true }
  - { name: city, mark: '\.', before: '{{wordStart}} [Tt][Pp]', boundary: false }
  - { name: brand-with-mark, mark: '!', before: '\p{Ll} [ ] (?! {{syllable}} ! ) [A-Z] [a-z]+', boundary: false }
  - name: informal # a writer who starts this sentence in lower case will start the next so too
    mark: '[?!]+'
    before: '( ^ | [.?!] \s ) \p{Ll} [^.?!"“]*'
    after: '\s+ [\p{L}\p{N}]'
    boundary: true
  - { name: lower-case-follows, after: '\s* \p{Ll}', boundary: false }
  - name: letter-then-clause # unless a title, "of" or "by" comes before it
    before: '( \p{Lu} \. | \s \p{Ll}+ (?<! {{personalTitle}} | của | do | theo ) \s ) {{initial}}'
    after: '{{openingWords}}'
    boundary: true
  - { name: initial, mark: '\.', before: '(?<! [\p{L}\p{N}°º/&] ) {{initial}}', boundary: false }
  - { name: versus, mark: '\.', before: '\p{Lu} \p{Ll}+ \s v', boundary: false }
  - { name: speech-attribution, mark: '.+ ["”»]', after: '\s* [\-–—] \s* \p{L}', boundary: false }
  - name: speech-then-speaker
    mark: '.+ ["”»]'
    before: '(?<! : \s? ) (?<! \S ) ["“«] [^"“”«»]* | ^ [^"“”«»]*'
    after: '{{speaker}}'
    boundary: false
  - name: missing-space
    mark: '(?! {{ellipsis}} ) .+'
    before: '{{wordStart}} \p{Lu}? \p{Ll}{2,} | \p{Lu} \p{Ll} | [\p{N})”%]'
    after: '{{opener}}? \p{Lu} ( \p{Ll} | \s )'
    boundary: true
  - { name: space-follows, after: '\s', boundary: true }

lineBreaks: # for lineBreaks: auto
  rules:
    - { name: line-goes-on, before: ', | \p{Lu} [^\n]*', after: '\p{Ll} (?! [.)] )', boundary: false }
  templates:
    Fill: [fill(clause), opening(nextClause)]
    Fills: [fill(clause), fill(nextClause), opening(nextClause)]
    LineEnds: [shape(-1), opening(nextClause), fill(clause)]
    LineStarts: [opening(clause), opening(nextClause), fill(clause)]
    LineSize: [syllables(clause), opening(nextClause), fill(clause)]
    LineLast: text(-1)
    LineNext: typed(1)
    LineNextWords: [shape(1), shape(2), starter(1)]
    LineAfter: [shape(previousEnd), opening(clause), opening(nextClause)]
    LineBracket: text(bracket)

places: # Lê and Hồ's tokens are runs between spaces, and the mark cuts one into a prefix and a suffix.
  prefix: { before: '\S*' }
  suffix: { after: '\S*' }
  previous: { before: '(?<token> \S+ ) \s+ \S*' }
  next: { after: '\S* \s+ (?<token> \S+ )' }
  left: { before: '[^]' }
  right: { after: '[^]' }
  # Enough of each clause to tell a short one.
  clauseEnd: { before: '[^.?!…]{0,40}' }
  nextStart: { after: '[^.?!…]{0,40}' }
  # Where lower case follows: a writer who uses no capitals starts a sentence without one too.
  capital: { before: '(?<found> \p{Lu} ) \P{Lu}{0,150} (?= \P{L}{0,8} \p{Ll} )' }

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
  lettered: { in: lists/lettered.txt }
  unfinished: { in: lists/unfinished.txt }
  present: { classes: { yes: '[^]+' } }
  form: # whatever the case
    classes:
      letter: '[a-zđ]'
      syllable: '{{syllable}} | [\p{L}] (?<! [a-zđ] )'
      roman: '[ivx]+'
      consonants: '( (?! {{vowel}} ) \p{L} )+'
      foreign: '\p{L}+'
      year: '\d{4}'
      number: '\p{N}+'
      mixed: '[\p{L}\p{N}]+'
    keepOthers: true
  personalTitle: { classes: { yes: '{{personalTitle}}' } }
  opening:
    asTyped: true
    classes:
      label: '( [\-–+•*] | ( {{listLabel}} ) [.)] ) \s [^]*'
      upper: '\P{Ll}* \p{Lu}{2} \P{Ll}*'
      capital: '{{quote}}? \p{Lu} [^]*'
      lower: '{{quote}}? \p{Ll} [^]*'
      number: '\p{N} [^]*'
  syllables: { asTyped: true, count: '\p{L}+', bands: [1, 2, 4, 8] }

templates:
  Guess: guess(0)
  GuessCase: [guess(0), markClass(0), present(capital)]
  Mark: markClass(0)
  MarkNext: [markClass(0), isSpace(right), shape(1), present(capital)]
  MarkAround: [shape(-1), markClass(0), isSpace(right), shape(1)]
  Forms: [form(-1), markClass(0), isSpace(right), form(1)]
  FormCase: [form(-1), markClass(0), isSpace(right), shape(1), present(capital)]
  NextShape: [isSpace(right), shape(1)]
  NextShapes: [markClass(0), shape(1), form(1), shape(2)]
  NextStarter: [shape(1), starter(1)]
  LetterNext: [form(-1), shape(1), form(1), shape(2), starter(1)]
  LastShapes: [shape(-2), shape(-1)]
  LastForms: [form(-2), form(-1), isSpace(right)]
  Label: [lettered(-2), personalTitle(-2), form(-1)]
  Last: text(-1)
  LastMark: [text(-1), markClass(0)]
  BeforeLast: [text(-2), form(-1)]
  First: text(1)
  FirstMark: [markClass(0), text(1)]
  FirstAfter: [form(-1), text(1)]
  Second: text(2)
  Unfinished: [unfinished(-1), markClass(0)]
  LastAbbreviation: [abbreviation(-1), markClass(0)]
  Clause: [markClass(0), syllables(clauseEnd)]
  NextClause: [markClass(0), syllables(nextStart)]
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
    [Guess, GuessCase, Mark, MarkNext, MarkAround, Forms, FormCase, NextShape, NextShapes, NextStarter, LetterNext, LastShapes, LastForms,
     Label, Last, LastMark, BeforeLast, First, FirstMark, FirstAfter, Second, Unfinished, LastAbbreviation, Clause,
     NextClause, Bracket]
  le-ho:
    [SpaceBefore, SpaceAfter, Eos, Prefix, PrefixLength, PrefixCapital, PrefixAbbreviation, Suffix, Previous,
     PreviousCapital, PreviousAbbreviation, Next, CandidateUpper]

use: default

training:
  prior: 0.5
  cutoff: 2
  prune: 0.05
  augment:
    - { share: 0.7, case: lower }
    - { share: 0.1, case: lower, unaccented: true }
    - { share: 0.1, between: '' }
    - { share: 0.15, between: '', case: lower }
    - { share: 0.7, wrap: { widths: [36, 110] } }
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
    - { path: corpus/sentences/train/*.txt, from: pack, format: lines }
  development:
    - { path: corpus/sentences/dev/*.txt, format: lines, source: model-written and model-labelled }

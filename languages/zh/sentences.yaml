include: [markup]

patterns:
  han: '\p{Script=Han}'
  fullStop: '[。｡]'
  dot: '[.．]'
  ellipsis: '… | \.{2}'
  closingQuote: '[”’」』"]'
  insideQuote: '[^“”「」]{0,150}'
  # Says, asks, answers, shouts, calls, thinks, sighs, adds, explains. The characters before them make nouns and
  # other verbs, such as 小说 (novel), 知道 (know), 学问 (learning) and 理想 (ideal).
  speechVerb: |
    ( (?<! [小传傳学學听聽据據虽雖解演游遊难難胡邪假] ) [说說]
    | (?<! [知街味通频頻轨軌管渠地跑隧走过過厚难難一报報河车車航人公霸孝门門正大小赛賽楼樓巷铁鐵国國] ) 道
    | (?<! [学學疑访訪顾顧慰] ) [问問] | (?<! [理梦夢思幻感联聯] ) 想 | [答喊叫叹嘆]
    ) [着著]?
    | 表示 | [补補]充 | 解[释釋]
  # Verbs that may stand for "say": yell, roar, scold, urge, mutter, reply, remind, laugh and others.
  speechSound: '[嚷吼骂罵劝勸催念唸唱哼嘀嘟应應称稱笑嘱囑吩喝呼] | 打趣 | 提醒 | 反[驳駁] | [开開]口 | [这這][句话話]'
  attribution: '[^，。？！：“「",.?!:]{1,15} {{speechVerb}} [。，,.]'
  # What a numbered item starts with: 1, a, 一.
  itemLabel: '\p{Nd}{1,2} | [A-Za-z] | [一二三四五六七八九十]{1,3}'
  # A source or aside in brackets, with no sentence of its own.
  aside: '[(（] (?! {{itemLabel}} [)）] ) [^()（）。？！]{1,40} [)）]'
  # Wikipedia's "citation needed" and "note", and a footnote mark in full width.
  note: '{{footnote}} | \[ ( [来來]源[请請]求 | [注註] \s? \p{Nd}{1,2} ) \]'

# A run of marks, with the closers, notes and emoji that belong to the same sentence.
candidates: |
  {{terminator}}
  ( {{terminator}} | {{closer}} | {{straightQuote}} | {{note}} | {{aside}} | [ ]? {{emoji}} ){0,64}
token: '[\p{Script=Latin}\p{N}]+ | \S'
brackets: '（） () 《》 〈〉 【】 [] “” ‘’ 「」 『』 ""'
abbreviations: lists/abbreviations.txt

rules: # the first that matches decides, so the commonest cases come early
  - { name: in-title-or-brackets, inside: '《 〈 （ ( 【 [', boundary: false }
  - { name: full-stop, mark: '{{fullStop}}', after: '[一-鿿] | \s* [\p{L}\p{N}\p{Ps}\p{Pi}]', boundary: true }
  - name: more-punctuation
    after: '\s{0,8} ( [，、；：,;:] | {{closer}} ) | {{terminator}}'
    boundary: false
  - { name: nothing-follows, after: '[^\p{L}\p{N}]* $', boundary: false }
  - { name: source-follows, after: '—— 《', boundary: false }
  - name: inside-token
    mark: '{{dot}} | [?!]'
    before: '[\w/０-９]'
    after: '[a-z0-9０-９_/]'
    boundary: false
  - { name: file-ending, mark: '\.', after: '( txt | docx? | xlsx? | pptx? | pdf | zip | rar | exe | jpe?g | png | mp[34] | com | cn ) (?! [a-z] )', boundary: false }
  - { name: inside-url, before: '{{urlStart}} {{urlCharacter}}*', after: '{{urlCharacter}}', boundary: false }
  - name: list-label
    mark: '{{dot}}'
    before: '( ^ [\-*+•]? | [。？！?!；;：:] (?<! \d : ) {{closer}}? | \. \s ) \s{0,8} ( {{listLabel}} | {{itemLabel}} )'
    boundary: false
  - { name: abbreviation, mark: '{{dot}}', token: -1, in: abbreviations, boundary: false }
  - { name: opens-sentence, before: '^ [^\p{L}\p{N}]{0,8} | {{opener}}', boundary: false }
  - { name: title-goes-on, mark: '[^。]+ [》〉]', boundary: false }
  # 的 and its like attach the quotation to what follows.
  - name: particle-follows
    mark: '.+ ( {{closer}} | " )'
    after: '的 (?! [确確] ) | 之[类類] | 等 (?! [到了待一他她我你] )'
    boundary: false
  - name: narrative-follows # a whole quotation, and then a sentence in which nobody speaks
    mark: '[。？！] {{closingQuote}}'
    before: '( ^ | [：。？！”」] ) [“「] {{insideQuote}}'
    after: '( (?! {{speechVerb}} | {{speechSound}} ) [^。？！：“「"] ){4,60} [。？！]'
    boundary: true

otherwise: # guesses, for mode: rules
  - name: quotation-is-subject
    mark: '.+ ( {{closer}} | " )'
    after: '是 (?! [的啊呀吗嗎] ) | [这這][句样樣种種][话話的]'
    boundary: false
  - name: speech-attribution
    mark: '.+ {{closingQuote}}'
    before: '(?<! [：:] ) [“「"] {{insideQuote}}'
    after: '{{attribution}}'
    boundary: false
  - name: quoted-phrase
    mark: '[^。.]+ {{closingQuote}}'
    before: '\p{L} (?<! {{speechVerb}} ) [“「] {{insideQuote}}'
    boundary: false
  - { name: ellipsis, mark: '{{ellipsis}} [.…]*', boundary: false }
  - { name: dot-after-han, mark: '{{dot}}', before: '{{han}} | {{closer}}', after: '\s | {{han}}', boundary: true }
  - name: dot-before-capital
    mark: '{{dot}}'
    before: '[A-Za-z0-9]{2}'
    after: '\s+ ( \p{Lu} | {{han}} )'
    boundary: true
  - { name: other-dot, mark: '{{dot}}', boundary: false }
  - { name: otherwise, boundary: true }

lineBreaks: # for lineBreaks: auto
  unspaced: '[^\x00-\x7F]'
  rules:
    - { name: mark-follows, after: '[，。、；：？！”」』）》]', boundary: false }
  templates:
    Fill: [fill(clause), opening(nextClause)]
    Fills: [fill(clause), fill(nextClause), punctuated(clause)]
    LineEnds: [class(-1), opening(nextClause), fill(clause)]
    LineStarts: [opening(clause), opening(nextClause), fill(clause)]
    LineSize: [size(clause), punctuated(clause), fill(clause)]
    LineNextPhrase: [size(nextPhrase), mark(afterPhrase), fill(clause)]
    LineLast: text(-1)
    LineNext: text(1)
    LineAfter: [class(previousEnd), punctuated(clause), fill(clause)]
    LineBracket: text(bracket)

places:
  right: { after: '[^]' }
  # What stands before the quotation that the mark closes.
  quoteOpens: { before: '(?<last> ^ | [^] ) [“「"] [^“”「」"]{0,150}' }
  # The phrases on each side, up to the nearest punctuation, and that punctuation.
  phrase: { before: '[^\p{P}]*' }
  beforePhrase: { before: '(?<mark> \p{P} ) [^\p{P}]*' }
  nextPhrase: { after: '[^\p{P}]*' }
  afterPhrase: { after: '[^\p{P}]* (?<mark> \p{P} [“「"]? )' }

attributes:
  class:
    asTyped: true
    classes:
      han: '{{han}}'
      number: '\p{N}+'
      letter: '[A-Za-z]'
      capital: '\p{Lu} .+'
      latin: '\p{Script=Latin} .*'
      opener: '{{opener}}'
      closer: '{{closer}}'
  markClass:
    asTyped: true
    classes:
      dot: '\.'
      wideDot: '．'
      ellipsis: '{{ellipsis}} [.…]*'
      question: '[?!？！]+'
      quotedEllipsis: '{{ellipsis}} .* {{closingQuote}}'
      quotedStop: '[。.] .* {{closingQuote}}'
      quoted: '.* {{closingQuote}}'
      stop: '.* 。 .*'
  isSpace: { classes: { space: '\s' } }
  mark: { keepOthers: true, classes: { letter: '[\p{L}\p{N}]+', stop: '[。.?!”"]' } }
  lastOne: { extract: '[^] $' }
  lastTwo: { extract: '[^]{1,2} $' }
  punctuated: { classes: { stop: '[^]* [。?!] [^]*', comma: '[^]* [,、] [^]*' } }
  opening:
    classes:
      label: '( [\-–+•*] | ( {{listLabel}} | {{itemLabel}} ) [.)、] (?! \d ) | \( {{itemLabel}} \) | 第 {{itemLabel}} [章节条] ) [^]*'
      han: '{{han}} [^]*'
      opener: '{{opener}} [^]*'
  size: { asTyped: true, count: '\S', bands: [1, 3, 6, 12, 24] }

templates:
  Guess: [guess(0), markClass(0)]
  Mark: markClass(0)
  MarkLast: [class(-1), markClass(0)]
  MarkNext: [markClass(0), isSpace(right), class(1)]
  MarkAround: [class(-1), markClass(0), isSpace(right), class(1)]
  Last: [markClass(0), text(-1)]
  LastTwo: [markClass(0), text(-2), text(-1)]
  Next: [markClass(0), text(1)]
  NextTwo: [markClass(0), text(1), text(2)]
  NextAny: text(1)
  NextTwoAny: [text(1), text(2)]
  Second: [markClass(0), text(2)]
  Classes: [class(-2), class(-1), markClass(0), isSpace(right), class(1), class(2)]
  Quotation: [markClass(0), mark(quoteOpens), guess(0)]
  QuotationNext: [mark(quoteOpens), markClass(0), size(nextPhrase), mark(afterPhrase)]
  Phrase: [markClass(0), size(phrase), mark(beforePhrase)]
  NextPhrase: [markClass(0), size(nextPhrase), mark(afterPhrase)]
  NextPhraseEnd: [markClass(0), lastOne(nextPhrase)]
  NextPhraseWord: lastTwo(nextPhrase)
  Marks: [markClass(previousMark), markClass(0), markClass(nextMark)]
  Abbreviation: [abbreviation(-1), markClass(0)]
  Bracket: [markClass(0), text(bracket)]
  Clause: [markClass(0), size(clause)]
  NextClause: [markClass(0), size(nextClause)]

training:
  prior: 0.5
  standardPrior: 0.1
  cutoff: 2
  prune: 0.05
  augment:
    - share: 0.4
      replace: &ascii [[。, .], [，, ','], [！, '!'], [？, '?'], [：, ':'], [；, ;], [（, (], [）, )], ['[“”]', '"']]
    - { share: 0.2, replace: *ascii, between: ' ' }
    - { share: 0.7, wrap: { at: '(?= [\p{Script=Han}“「（《] ) | [ ]', widths: [14, 45] } }
  corpora:
    - path: open/GCDT/data/xml/train/*.xml
      source: github.com/logan-siyao-peng/GCDT
      format: lines
      replace:
        [["< [^>]* >", ""], ["-LSB-", "["], ["-RSB-", "]"], ["&lt;", "<"], ["&gt;", ">"], ["&amp;", "&"]]
    - path: open/UNER_Chinese-GSDSIMP/zh_gsdsimp-ud-train.iob2
      source: github.com/UniversalNER/UNER_Chinese-GSDSIMP
      # Its rows are words with entity tags, laid out like CoNLL-U.
      format: conllu
      standard: ud
    - { path: corpus/sentences/train/*.txt, from: pack, format: lines }
  development:
    - { path: corpus/sentences/dev/*.txt, format: lines, source: model-written and model-labelled }

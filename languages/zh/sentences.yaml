patterns:
  han: '\p{Script=Han}'
  fullStop: '[。｡]'
  dot: '[.．]'
  ellipsis: '… | \.{2}'
  closingQuote: '[”’」』"]'
  insideQuote: '[^“”「」]{0,150}'
  # Says, asks, answers, shouts, calls, thinks, sighs, adds, explains.
  speechVerb: '[说說道问問答喊叫想叹嘆] [着著]? | 表示 | [补補]充 | 解[释釋]'
  # What a numbered item starts with: 1, a, 一.
  itemLabel: '\p{Nd}{1,2} | [A-Za-z] | [一二三四五六七八九十]{1,3}'
  # A source or aside in brackets, with no sentence of its own.
  aside: '[(（] (?! {{itemLabel}} [)）] ) [^()（）。？！]{1,40} [)）]'
  # Wikipedia's "citation needed", and a page number after a footnote mark.
  note: '{{footnote}} ( : \p{Nd}{1,4} )? | \[ ( [来來]源[请請]求 | [注註] \s? \p{Nd}{1,2} ) \]'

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
  - { name: inside-url, before: '{{urlStart}} {{urlCharacter}}*', after: '{{urlCharacter}}', boundary: false }
  - name: list-label
    mark: '{{dot}}'
    before: '( ^ | [。？！?!；;：:] {{closer}}? | \. \s ) \s{0,8} ( {{listLabel}} | {{itemLabel}} )'
    boundary: false
  - { name: abbreviation, mark: '{{dot}}', token: -1, in: abbreviations, boundary: false }
  - { name: initial, mark: '{{dot}}', before: '(?<! [A-Za-z] ) [A-Za-z]', boundary: false }
  - { name: opens-sentence, before: '^ [^\p{L}\p{N}]{0,8} | {{opener}}', boundary: false }
  - { name: title-goes-on, mark: '[^。]+ [》〉]', boundary: false }
  # 的 and its like attach the quotation to what follows.
  - name: particle-follows
    mark: '.+ ( {{closer}} | " )'
    after: '是 (?! [的啊呀吗嗎] ) | 的 (?! [确確] ) | 之[类類] | 等 (?! [到了待] ) | [这這][句样樣种種][话話的]'
    boundary: false
  - name: speech-attribution
    mark: '.+ {{closingQuote}}'
    before: '(?<! [：:] ) [“「"] {{insideQuote}}'
    after: '[^，。？！：“「"]{1,15} {{speechVerb}} [。，,.]'
    boundary: false
  - name: quoted-phrase
    mark: '[^。.]+ {{closingQuote}}'
    before: '\p{L} (?<! {{speechVerb}} ) [“「] {{insideQuote}}'
    boundary: false
  - { name: closed-sentence, mark: '.* ( [。｡？！] | {{note}} ) .*', boundary: true }

otherwise: # for mode: rules
  - { name: ellipsis, mark: '{{ellipsis}} [.…]*', boundary: false }
  - name: dot-after-han
    mark: '{{dot}} .*'
    before: '{{han}} | {{closer}}'
    after: '\s | {{han}}'
    boundary: true
  - name: dot-before-capital
    mark: '{{dot}} .*'
    before: '[a-z]{2}'
    after: '\s+ ( \p{Lu} | {{han}} )'
    boundary: true
  - { name: other-dot, mark: '{{dot}}', boundary: false }
  - { name: otherwise, boundary: true }

places:
  right: { after: '[^]' }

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
      quoted: '.* {{closingQuote}}'
      stop: '.* 。 .*'
  isSpace: { classes: { space: '\s' } }
  size: { count: '\S', bands: [1, 3, 6, 12, 24] }

templates:
  Mark: markClass(0)
  MarkLast: [class(-1), markClass(0)]
  MarkNext: [markClass(0), isSpace(right), class(1)]
  MarkAround: [class(-1), markClass(0), isSpace(right), class(1)]
  Last: text(-1)
  Next: text(1)
  Abbreviation: [abbreviation(-1), markClass(0)]
  Bracket: [markClass(0), text(bracket)]
  Clause: [markClass(0), size(clause)]
  NextClause: [markClass(0), size(nextClause)]

training:
  prior: 2
  standardPrior: 0.1
  cutoff: 2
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

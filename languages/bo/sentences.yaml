include: [markup]

patterns:
  # The shad, and the marks that stand for it.
  shad: '[།༎༏༐༑༔]'
  # ༄༅ and its kin open a text.
  headMark: '[\u0F01-\u0F0A\u0FD0\u0FD1\u0FD3\u0FD4]'
  closing: '{{closer}} | {{straightQuote}}'
  shadRun: '{{shad}} ( \s{0,3} {{shad}} ){0,32} ( [ ]? {{closer}} | {{straightQuote}} ){0,4}'
  # The shad is left out after ག and ཀ, and sometimes ཤ, whose long stroke looks like one.
  finalGaThenSpace: '(?<= [གཀཤ] {{vowel}}? ) ( {{closing}}{1,4} (?= \s ) | \s ) (?! \s{0,3} {{shad}} )'
  # The final particle repeats the last letter of the word before it, with the vowel o.
  finalParticle: |
    ག {{tsheg}} གོ | ང {{tsheg}} ངོ | ད {{tsheg}} དོ
    | ན {{tsheg}} ནོ | བ {{tsheg}} བོ | མ {{tsheg}} མོ
    | ར {{tsheg}} རོ | ལ {{tsheg}} ལོ | ས {{tsheg}} སོ
    | [ནརལད] {{tsheg}} ཏོ | འོ
  # The question particle does the same, with -am.
  questionParticle: |
    ག {{tsheg}} གམ | ང {{tsheg}} ངམ | ད {{tsheg}} དམ
    | ན {{tsheg}} ནམ | བ {{tsheg}} བམ | མ {{tsheg}} མམ
    | ར {{tsheg}} རམ | ལ {{tsheg}} ལམ | ས {{tsheg}} སམ
    | {{tsheg}} ཏམ | འམ
  # Case markers, the topic marker, quotatives and question words.
  particle: '[གཀ]ྱ?ིས | ཡིས | ནི | ལ | ན | ནས | ལས | དང | [དཏས]ུ | ཞེས | ཅེས | ཀྱང | ཡང | ཅི | གང | ཇི | ཨེ | ག'

candidates: '{{shadRun}} | {{finalGaThenSpace}} | [?!？！。] [?!？！]{0,32} {{closing}}{0,4}'
token: '{{syllablePart}}+ | \p{N}+ | \p{Script=Latin}+ | [^\s\u0F0B\u0F0C\u0F7F]'
betweenTokens: '\s | {{tsheg}}'
brackets: '() （） [] 《》 〈〉 ༼༽ ༺༻ “” ""'

rules: # the first that matches decides
  - { name: head-mark, before: '{{headMark}} \s? | ^ [^\p{L}\p{N}]{0,8}', boundary: false }
  - { name: nothing-follows, after: '[^\p{L}\p{N}]* $', boundary: false }
  - { name: more-marks, after: '\s{0,3} {{shad}} | [?!？！]', boundary: false }
  - { name: inside-number, before: '\p{N}', after: '\p{N}', boundary: false }
  - { name: inside-url, before: '{{urlStart}} {{urlCharacter}}*', after: '{{urlCharacter}}', boundary: false }
  - { name: new-text, after: '\s* [༄༁༂༃]', boundary: true }
  - { name: abbreviation, token: -1, in: abbreviations, boundary: false }
  - { name: quotative, token: 1, in: lists/quotatives.txt, boundary: false }
  - { name: fused-particle, mark: '\s', after: 'འ ( [ོི] | [མང] ) (?! {{syllablePart}} )', boundary: false }
  - { name: imperative, before: '{{tsheg}} དང {{tsheg}}?', token: -2, in: lists/imperatives.txt, standard: classical, boundary: true }
  - { name: connective, token: -1, in: lists/non-boundary.txt, boundary: false }
  - { name: introducer, standard: classical, token: -1, in: lists/introducers.txt, boundary: false }
  - { name: in-title, inside: '《 〈', boundary: false }
  - { name: other-script, mark: '[?!？！。] .*', boundary: true }
  - { name: final-particle, before: '( {{finalParticle}} ) (?<! ལོ | བོ | མོ ) {{tsheg}}?', boundary: true }
  - { name: final-verb, standard: modern, token: -1, in: lists/boundary.txt, boundary: true }
  # A verb that closes a clause of four syllables or more. Two books are too few to teach the model this.
  - name: clause-verb
    standard: classical
    token: -1
    in: [lists/verbs.txt, lists/literary-verbs.txt, lists/boundary.txt]
    before: '( {{syllablePart}}+ {{tsheg}} ){3} {{syllablePart}}+ {{tsheg}}?'
    boundary: true

otherwise: # for mode: rules
  - name: agreeing-particle # the forms that are also nouns, those before a space, and questions
    before: '( {{finalParticle}} (?<= ལོ | བོ | མོ ) | {{questionParticle}} ) {{tsheg}}? | ( {{finalParticle}} | {{questionParticle}} ) {{tsheg}}? \s'
    boundary: true
  - { name: likely-final, standard: classical, token: -1, in: lists/boundary.txt, boundary: true }
  - { name: verb, token: -1, in: lists/verbs.txt, boundary: true }
  - { name: literary-verb, standard: classical, token: -1, in: lists/literary-verbs.txt, boundary: true }

lineBreaks: # for lineBreaks: auto
  unspaced: '{{tsheg}}'
  rules:
    - { name: inside-clause, before: '{{tsheg}}', boundary: false }

places:
  agreement: { before: '( {{finalParticle}} ) {{tsheg}}? \s?' }
  question: { before: '( {{questionParticle}} ) {{tsheg}}? \s?' }
  # A heading's last two syllables often come back in the text below it.
  echo:
    after: '(?<= (?<! {{syllablePart}} ) (?<pair> {{syllablePart}}+ ་ {{syllablePart}}+ ) [\s་།]{1,5} ) [^]*? \k<pair>'

attributes:
  # Li et al.'s token classes. A Tibetan syllable stands for itself.
  word:
    keepOthers: true
    classes:
      digit: '\p{N}+'
      lpunct: '{{opener}}'
      rpunct: '{{closer}}'
      abc: '\p{Script=Latin}+'
      cpunct: '[\p{P}\p{S}]'
  class:
    classes:
      digit: '\p{N}+'
      lpunct: '{{opener}}'
      rpunct: '{{closer}}'
      abc: '\p{Script=Latin}+'
      cpunct: '[\p{P}\p{S}]'
      tword: '{{syllablePart}}+'
  letters: { count: '{{letter}}' }
  lastLetter: { extract: '(?<last> {{letter}} ) \P{Lo}* $' }
  ending: { extract: '{{vowel}}? ( {{letter}} {{vowel}}? )? $' }
  # The space after a final ག is seen as a single shad.
  strength: { classes: { double: '.* {{shad}} .* {{shad}} .* | ༎', closed: '.* {{closing}}' } }
  syllables: { asTyped: true, count: '{{syllablePart}}+', bands: [1, 2, 3, 4, 5, 7, 8, 9, 10, 14, 20, 30] }
  roughLength: { asTyped: true, count: '{{syllablePart}}+', bands: [1, 4, 10, 20] }
  present: { classes: { yes: '.+' } }
  verb: { in: lists/verbs.txt }
  anyVerb: { in: [lists/verbs.txt, lists/literary-verbs.txt] }
  final: { in: lists/boundary.txt }
  connective: { in: lists/non-boundary.txt }
  first: { asTyped: true, extract: '{{syllablePart}}+ | \p{N}' }
  # The last case marker or connective in a clause. A heading has few of either.
  lastParticle: { asTyped: true, extract: '^ .* {{tsheg}} (?<particle> {{particle}} ) {{tsheg}}' }
  firstParticle: { asTyped: true, extract: '{{tsheg}} (?<particle> {{particle}} ) {{tsheg}}' }
  particles: { asTyped: true, count: '{{tsheg}} {{particle}} (?= {{tsheg}} )', bands: [1, 2, 4] }
  genitive: { classes: { yes: '.+ འི | [གཀ]ྱ?ི | ཡི' } }
  nominaliser: { classes: { pa: '[པབ]', other: 'རྒྱུ | མཁན | ཚུལ | སྐོར | པོ | མོ | བོ' } }

templates:
  # Li et al. (2011). L1 is the syllable before the mark, and R1 the one after.
  L1: word(-1)
  L2: word(-2)
  L2L1: [word(-2), word(-1)]
  L1Len: letters(-1)
  L1Syl: lastLetter(-1)
  R1: word(1)
  R2: word(2)
  R1R2: [word(1), word(2)]
  R1Len: letters(1)
  R1Syl: lastLetter(1)
  # Wider context.
  L3: word(-3)
  L3L2L1: [word(-3), word(-2), word(-1)]
  L1Ending: ending(-1)
  L2Ending: [ending(-2), verb(-1)]
  L1Kind: [verb(-1), final(-1), connective(-1)]
  L2Verb: [verb(-2), word(-1)]
  L2ThenVerb: [word(-2), verb(-1)]
  Classes: [class(-1), class(1)]
  L1R1Class: [word(-1), class(1)]
  Strength: strength(0)
  Strengths: [strength(previousMark), strength(0), strength(nextMark)]
  L1Strength: [word(-1), strength(0)]
  Agreement: [present(agreement), present(question)]
  Clause: syllables(clause)
  NextClause: syllables(nextClause)
  Clauses: [syllables(clause), syllables(nextClause)]
  L1Clause: [word(-1), roughLength(clause)]
  VerbClauses: [verb(-1), roughLength(clause), roughLength(nextClause)]
  PreviousEnd: word(previousEnd)
  NextEnd: word(nextEnd)
  L1NextEnd: [word(-1), word(nextEnd)]
  L1PreviousEnd: [word(-1), word(previousEnd)]
  EndKinds: [final(previousEnd), connective(previousEnd), verb(-1), final(nextEnd), connective(nextEnd)]
  Bracket: text(bracket)
  # What tells a heading or a finite clause from a phrase that goes on.
  Echo: [present(echo), verb(-1)]
  First: first(clause)
  LastParticle: [lastParticle(clause), verb(-1), nominaliser(-1)]
  NextParticle: [firstParticle(nextClause), verb(-1)]
  Particles: [particles(clause), particles(nextClause), verb(-1)]
  Genitives: [genitive(-3), genitive(-2), verb(-1), nominaliser(-1)]
  Nominal: [verb(-2), nominaliser(-1), roughLength(clause)]
  Opening: [present(previousMark), verb(-1), roughLength(clause)]
  R1Verb: [word(1), verb(-1)]
  R3: word(3)
  R2R3: [word(2), word(3)]
  L3L2: [word(-3), word(-2)]
  EndVerbs: [verb(previousEnd), verb(-1), verb(nextEnd)]
  PreviousKind: [final(previousEnd), verb(previousEnd), connective(previousEnd), verb(-1), roughLength(clause)]
  NextKind: [final(nextEnd), verb(nextEnd), connective(nextEnd), verb(-1), roughLength(nextClause)]
  VerbStrength: [verb(-1), strength(0)]
  AnyVerb: [anyVerb(-1), verb(-1), strength(0)]
  AnyVerbClauses: [anyVerb(-1), roughLength(clause), roughLength(nextClause)]
  AnyVerbs: [anyVerb(previousEnd), anyVerb(-1), anyVerb(nextEnd)]
  L2ThenAnyVerb: [word(-2), anyVerb(-1)]

sets:
  A: [L2L1, L2, L1Syl, L1Len, L1, R1, R1Len, R1Syl, R2, R1R2]
  B: [L1Len, L1]
  C: [L1Syl, L1Len, L1]
  D: [L2, L1Syl, L1Len, L1]
  E: [L2L1, L2, L1Syl, L1Len, L1]
  F: [L2L1, L2, L1]
  default:
    [E, R1, R2, R1R2, L3, L3L2L1, L1Ending, L2Ending, L1Kind, L2Verb, L2ThenVerb, Classes, L1R1Class,
     Strength, Strengths, L1Strength, Agreement, Clause, NextClause, Clauses, L1Clause, VerbClauses,
     PreviousEnd, NextEnd, L1NextEnd, L1PreviousEnd, EndKinds, Bracket, Echo, First, LastParticle,
     NextParticle, Particles, Genitives, Nominal, Opening, R1Verb, R3, R2R3, L3L2, EndVerbs, PreviousKind,
     NextKind, VerbStrength, AnyVerb, AnyVerbClauses, AnyVerbs, L2ThenAnyVerb]

use: default

# At 0.5 the model misses more boundaries than it invents, most of all on unfamiliar text.
threshold: 0.38

training:
  prior: 0.25
  # Nearly all weights are shared: the Classical corpus is two books, and its own weights fit others badly.
  standardPrior: 0.015
  prune: 0.07
  corpora:
    - { path: open/shad-labels/modern-train.jsonl, source: languages/bo/shad-labels/rebuild.mjs in tsheg's repository }
    - path: open/shad-labels/classical-train.jsonl
      source: languages/bo/shad-labels/rebuild.mjs in tsheg's repository
      standard: classical
    - path: open/NTREX/NTREX-128/newstest2019-ref.bod.txt
      source: github.com/MicrosoftTranslator/NTREX
      documentIds: open/NTREX/DOCUMENT_IDS.tsv
      buckets: [3, 4, 5, 6, 7, 8, 9]
      weight: 0.15
    - path: open/sib-200/data/annotated/bod_Tibt/train.tsv
      source: github.com/dadelani/sib-200
      weight: 0.15
    - { path: corpus/train/*.txt, from: pack, format: barred }
  development:
    - { path: corpus/dev/*.txt, format: barred, source: model-written and model-labelled }

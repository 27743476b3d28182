patterns:
  letter: '[\u0F40-\u0F6C]'

# A run of shads, or the space that stands for a shad after ག and ཀ.
candidates: '[།-༒༔] ( \s{0,3} [།-༒༔] ){0,32} | (?<= [གཀ] \p{M}? ) \s (?! \s{0,3} [།-༒༔] )'
# Their "word" is what stands between two tshegs.
token: '[\u0F40-\u0FBC]+ | \p{N}+ | \p{Script=Latin}+ | [^\s་༌]'
betweenTokens: '[\s་༌]'

rules: # Their lists are not published. These are the Tibetan pack's.
  - { name: non-boundary-word, token: -1, in: ../../lists/non-boundary.txt, boundary: false }
  - { name: boundary-word, token: -1, in: ../../lists/boundary.txt, boundary: true }
otherwise: false

attributes:
  word: # table 4. A Tibetan syllable stands for itself, as in figure 1
    keepOthers: true
    classes:
      { digit: '\p{N}+', abc: '\p{Script=Latin}+', lpunct: "{{opener}}", rpunct: "{{closer}}", cpunct: '\p{P}' }
  letters: { count: "{{letter}}" }
  lastLetter: { extract: '(?<last> {{letter}} ) \P{Lo}* $' }

templates: # table 3
  L2L1: [word(-2), word(-1)]
  L2: word(-2)
  L1: word(-1)
  L1Len: letters(-1)
  L1Syl: lastLetter(-1)
  R1: word(1)
  R1Len: letters(1)
  R1Syl: lastLetter(1)
  R2: word(2)
  R1R2: [word(1), word(2)]

sets: # section 4.2
  A: [E, R1, R1Len, R1Syl, R2, R1R2]
  B: [L1Len, L1]
  C: [B, L1Syl]
  D: [C, L2]
  E: [D, L2L1]
  F: [L2L1, L2, L1]
use: E

training:
  algorithm: gis
  iterations: 100
  prior: 1
  corpora:
    - { path: open/shad-labels/modern-train.jsonl, source: languages/bo/shad-labels/rebuild.mjs in tsheg's repository }

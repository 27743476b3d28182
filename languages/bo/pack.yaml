code: bo
name: Tibetan
standards: [modern, classical]
include: [numbers, punctuation, web]

patterns:
  letter: '[\u0F40-\u0F6C\u0F88-\u0F8C]'
  subjoined: '[\u0F8D-\u0FBC]'
  vowel: '[\u0F71-\u0F7D\u0F80\u0F81]'
  # Letters with their vowel signs and other marks: all that a syllable is made of.
  syllablePart: '[\u0F00\u0F35\u0F37\u0F39\u0F40-\u0F7E\u0F80-\u0F84\u0F86-\u0FBC]'
  # The tsheg, its non-breaking form, and the visarga, which ends a syllable without one.
  tsheg: '[\u0F0B\u0F0C\u0F7F]'

fold:
  # The non-breaking tsheg is a tsheg.
  map: { "\u0F0C": "\u0F0B" }

# Corpora disagree on which side of a cut a tsheg or shad goes, so only letters and digits are scored.
unscored: '[^\p{L}\p{M}\p{N}]'

search:
  stopWords: lists/stop-words.txt
  variants:
    # Marks of emphasis, and the long vowel and wa-zur, which are often left out: ཏཱ་ལའི, གྲྭ.
    - ['[\u0F35\u0F37\u0F71\u0FAD]', '']
    # Shorthand: the one-character om, a ring for final མ (ཁཾས), and ཊ for final གས (ལེཊ).
    - ["\u0F00", ཨོམ]
    - ['[\u0F7E\u0F82\u0F83]', མ]
    - ['(?<= {{syllablePart}} ) ཊ (?! {{syllablePart}} )', གས]
    # Loanwords are written with the reversed letters of Sanskrit, or with the plain ones: པཎ་ཆེན, པན་ཆེན.
    - [ཊ, ཏ]
    - [ཋ, ཐ]
    - [ཌ, ད]
    - [ཎ, ན]
    - [ཥ, ཤ]
    # Old spellings: the reversed i, མྱི for མི, a second final ད (གྱུརད), and a needless final འ (བརྡའ).
    - ["\u0F80", "\u0F72"]
    - ['(?<= མ ) \u0FB1 (?= [\u0F72\u0F7A] )', '']
    - ['(?<= ( {{vowel}} | {{subjoined}} ) [ནརལ] ) ད (?! {{syllablePart}} )', '']
    - ['(?<= {{vowel}} | {{subjoined}} ) འ (?! {{syllablePart}} )', '']
    # After ང, ར and ལ, writers differ between the endings པ and བ: ཆུང་པ, ཆུང་བ.
    - ['(?<= [ངརལ] {{tsheg}} ) པ (?= \u0F7C? ( འ {{syllablePart}}+ | [སར] )? (?! {{syllablePart}} ) )', བ]
    # Lotus, stacked as in Sanskrit or as two syllables.
    - [པདྨ, པད་མ]
    # Both kinds of digit are in use.
    - [༠, '0']
    - [༡, '1']
    - [༢, '2']
    - [༣, '3']
    - [༤, '4']
    - [༥, '5']
    - [༦, '6']
    - [༧, '7']
    - [༨, '8']
    - [༩, '9']
  stems:
    # A prefix and a bare root letter need a final འ, whose place an affix takes: མཐར and མཐའི are from མཐའ.
    - ['(?<= (?<! {{syllablePart}} ) [གདབམའ] {{letter}} ) ( འི | འིས | འོ | འམ | འང | [སར] ) $', འ]
    - ['(?<= {{syllablePart}} ) ( འི | འིས | འོ | འམ | འང ) $', '']
    # ས and ར fuse only onto a syllable that has no final consonant.
    - ['(?<= {{vowel}} | {{subjoined}} | (?<! {{syllablePart}} ) {{letter}} ) [སར] $', '']
  # Common words whose ས or ར is their own: ཆོས (dharma) is no form of ཆོ, nor དཀར (white) of དཀའ (hard).
  unstemmed: [ཆོས, ལས, ནས, དུས, ལུས, ཤེས, ཞེས, ཅེས, རུས, རས, ཟས, ནུས, གུས, གོས, རིས, རྩིས, རྗེས, རྒྱས, གཉིས,
    གིས, ཀྱིས, གྱིས, ཡིས, གནས, གཡས, ཤར, ནོར, གསེར, སེར, གུར, ཟེར, སྐར, སྐོར, གྱུར, འགྱུར, དཀར, དམར, དཔར, གསར]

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

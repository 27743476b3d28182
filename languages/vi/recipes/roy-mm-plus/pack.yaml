# Roy (2014), MM+: patterns first, then the longest word, with overlaps settled by unigram probabilities.
code: vi
name: Vietnamese, after Roy (MM+)
include: [numbers, web]
fold: { case: false }

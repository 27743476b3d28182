# Roy (2014), MM: at each syllable, the longest word in the lexicon.
code: vi
name: Vietnamese, after Roy (MM)
fold: { case: false }

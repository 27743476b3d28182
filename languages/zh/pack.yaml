code: zh
name: Chinese
# ctb: the Penn Chinese Treebank's words, as in GCDT. ud: those of the Universal Dependencies GSD treebank.
standards: [ctb, ud]
include: [numbers, punctuation, web]

fold:
  files: [dictionaries/simplified.txt, lists/radicals.txt]
  # Corner brackets are the quotes of Traditional text.
  map: { 「: “, 」: ”, 『: ‘, 』: ’, ○: 〇 }

search:
  stopWords: lists/stop-words.txt

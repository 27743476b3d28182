units: { runs: ['\S'], spacesInWords: true } # a syllable is whatever stands between spaces
matcher: longest

# The lexicon is the training words and these lists, which are in github.com/roy-a/Roy_VnTokenizer.
dictionaries:
  locations: { file: data/vnlocations.txt }
  names: { file: data/vnpernames.txt }
  lexicon: { file: data/VNDic_UTF-8.txt, extract: '^ \#\# (?<word> .+ )' }

training: { iterations: 1 } # with no templates, training only counts the words

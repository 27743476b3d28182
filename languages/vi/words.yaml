patterns:
  capitalised: '\p{Lu} \p{Ll}{1,12} (?! \p{L} )'
  # A number plate: 51F-238.19, 29-H1-12345.
  plate: '\d{2} -? [A-Za-zĐđ]{1,2} \d? - \d{3,5} ( \. \d{2} )? (?! {{latin}} )'
  # Degrees and ranks, and "city" and "town". None is also a syllable.
  title: 'gs | pgs | ts | tskh | ths | bs | ds | ks | kts | ls | ncs | nsnd | nsưt | tp | tx | tt | mr | mrs | ms | dr'

units:
  runs: ['[\p{L}\p{M}\p{N}]']
  spacesInWords: true

rules: # at each unit, the first that matches applies
  - { name: url, at: 'https? | ftps? | www', match: '{{url}}', kind: url }
  - { name: email, at: '[a-z0-9]+', next: '[.@%+_\-]', match: '{{email}}', kind: email }
  - { name: domain, at: '[a-z0-9]+', next: '[.\-]', match: '{{domain}}', kind: url }
  - { name: plate, at: '\d{2} ( [a-zđ]{1,2} \d? )?', next: '-', match: '{{plate}}' }
  - { name: date, at: '\d+', next: '[./\-]', match: '{{date}}', kind: date }
  - name: number
    at: '\d+'
    next: '[.,:/%‰]'
    match: '( {{time}} | {{commaDecimal}} | {{digits}} / {{digits}} ) {{latin}}{0,16}'
    action: join
  - { name: identifier, at: '[a-z0-9]+', next: '[_\-]', match: '{{identifier}} | {{modelName}}', action: join }
  - { name: plus-name, at: '[a-z] | notepad', next: '[+\#]', match: '{{plusName}}' }
  - { name: title, at: '{{title}}', match: '\p{L}+ \. (?= \s | $ )' }
  - { name: joined-title, at: '{{title}}', match: '\p{L}+ \. (?= [\p{L}\p{N}] )', action: join }
  - { name: long-mark, at: '[.…—\-─]', match: '{{longMark}}' }
  # The model decides on the marks that can be part of a word: TP., 25%, ki-lô, 3/4.
  - { name: punctuation, at: '(?! [.\-/%&''’] $ ) [^\p{L}\p{N}] .*' }

otherwise: # for mode: rules
  # Capitalised syllables in a row, unless the first is only the start of a sentence.
  - name: proper-name
    match: '(?= \p{Lu} ) (?<= [\p{L}\p{N},(] \s | \( ) {{capitalised}} ( [ ] {{capitalised}} ){1,4}'
  - { name: initial, at: '[a-zđ]', match: '\p{Lu} \. (?= \s? \p{L} )' }

dictionaries:
  vntk: { file: dictionaries/vntk.txt, weight: 0.3 }
  places: { file: lists/places.txt, weight: 0.01 }

attributes:
  syllable: { replace: '\d', with: '0' }
  shape:
    asTyped: true
    classes:
      lower: '\p{Ll}+'
      capital: '\p{Lu} \p{Ll}*'
      upper: '\p{Lu}+'
      number: '\p{N}+'
      mixed: '[\p{L}\p{N}]+'
      joiner: '[.\-/%&''’]'
  # Whether a syllable could have been typed without its diacritics.
  bare: { classes: { yes: '[a-z]+', no: '\p{L}+' } }
  surname: { in: lists/surnames.txt }

templates:
  S-1: syllable(-1)
  S0: syllable(0)
  S1: syllable(1)
  S-1S0: [syllable(-1), syllable(0)]
  S0S1: [syllable(0), syllable(1)]
  Shapes: [shape(-1), shape(0), shape(1)]
  ShapesLeft: [shape(-2), shape(-1), shape(0)]
  ShapesRight: [shape(0), shape(1), shape(2)]
  Spacing: [shape(-1), spaced(0), shape(0), spaced(1), shape(1)]
  SyllableShapes: [syllable(0), shape(0), shape(1)]
  Surname: [surname(0), shape(-1), shape(0), shape(1)]
  Known-1: [unitSources(-1), shape(-1), unitSources(0), shape(0)]
  Known0: [unitSources(0), shape(0), unitSources(1), shape(1)]
  PathPos: [path(0), pathPos(0)]
  PathShapes: [path(0), shape(-1), shape(0), shape(1)]
  PathSyllable: [pathTag(0), syllable(0)]
  PathBare: [path(0), pathSources(0), bare(-2), bare(-1), bare(1), bare(2)]
  Start: [startLength(0), startSources(0), startBand(0)]
  End: [endLength(0), endSources(0), endBand(0)]

sets:
  syllables: [S-1, S0, S1, S-1S0, S0S1]
  shapes: [Shapes, ShapesLeft, ShapesRight, Spacing, SyllableShapes, Surname, Known-1, Known0]
  dictionary: [PathPos, PathShapes, PathSyllable, PathBare, Start, End]
  default: [syllables, shapes, dictionary]

use: default

training:
  iterations: 60
  prior: 0.4
  prune: 0.08
  augment:
    - { share: 0.6, case: title }
    - { share: 0.15, case: upper }
    - { share: 0.15, case: lower }
    - { share: 0.6, unaccented: true }
    - { share: 0.3, unaccented: true, case: lower }
    - { share: 1, fragment: 5 }
    - { share: 0.3, fragment: 5, case: title }
    - { share: 1, names: { like: '( \p{Lu} \p{Ll}+ [ ]? ){2,4}', from: [lists/surnames.txt, lists/given-names.txt] } }
  corpora:
    - &vtb
      path: open/UD_Vietnamese-VTB/vi_vtb-ud-train.conllu
      source: github.com/UniversalDependencies/UD_Vietnamese-VTB
      replace: [['LBKT', '('], ['RBKT', ')']]
      # The treebank puts spaces around punctuation; people do not.
      respace:
        - ['" [ ] (?<quoted> [^"]*? ) [ ] "', '"$1"']
        - ['(?<= : [ ] " | ^ " | \( ) [ ]', '']
        - ['[ ] (?= [.,;:?!)] | " [ .]* $ )', '']
    - { <<: *vtb, path: open/UD_Vietnamese-VTB/vi_vtb-ud-dev.conllu }
    - { path: corpus/words/train/*.txt, from: pack, format: spaced }
  development:
    - { path: corpus/words/dev/*.txt, format: spaced, source: model-written and model-labelled }

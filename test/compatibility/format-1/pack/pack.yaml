format: 1
code: xx
name: Format one
standards: [plain, fine]
include: [numbers, punctuation, web]
patterns:
  letter: '[\p{L}\p{M}]'
fold:
  map: { "’": "'" }
  files: [lists/folds.txt]
unscored: '\s'

# Li et al. (2011). The recipes li-rules, li-maxent and li-hybrid are this pack in the three modes.
code: bo
name: Tibetan, after Li et al.
include: [punctuation]
unscored: '[^\p{L}\p{M}\p{N}]'

# Brackets, quotes, footnote marks and emoji.
patterns:
  opener: '[\p{Ps}\p{Pi}]'
  closer: '[\p{Pe}\p{Pf}]'
  straightQuote: '["''＂＇]'
  # The marks that end a sentence in most scripts.
  terminator: '[.?!…。．｡？！‼⁇⁈⁉]'
  # [3], [12a], [1-4], [2, 5].
  footnote: '[\[［] \p{Nd}{1,3} [a-z]? ( [,，\-–] \s? \p{Nd}{1,3} ){0,8} [\]］]'
  # Pictures, with their modifiers and joiners. A cut never falls inside one, whatever the rules say.
  emoji: |
    \p{RI}{2}
    | \p{Extended_Pictographic} [\p{Emoji_Modifier}\uFE0F]?
      ( \u200D \p{Extended_Pictographic} [\p{Emoji_Modifier}\uFE0F]? ){0,8}
  # "...", "……", "——": marks that are doubled or tripled to make one.
  longMark: '\.{2,64} | …{1,64} | —{2,64} | -{2,64} | ─{2,64}'

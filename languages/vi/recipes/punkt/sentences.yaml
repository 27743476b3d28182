candidates: "[.?!]+"

# Those that its documentation names. "tsheg suggest --from punkt" lists all of a punkt_params.json.
abbreviations: [TP, TS, ThS, BS, PGS, GS, Dr, Mr, Mrs, Prof, Inc, .hcm, .hn, g.m.t]

rules: # A line break and the end of the text end a sentence in every pack.
  - { name: abbreviation, mark: '\.', token: -1, in: abbreviations, boundary: false }
  - { name: single-letter, mark: '\.', before: '(?<! [\p{L}\p{M}\p{N}] ) [A-Za-z]', boundary: false }
  - { name: capital-follows, after: '\s* \p{Lu}', boundary: true }
otherwise: false

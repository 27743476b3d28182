// The files of a new language. They work as they are, with rules alone.

const pack = (
  code: string,
  name: string,
): string => `# What the levels share. A level is a file beside this one: sentences.yaml, words.yaml.
code: "${code}" # the language's BCP 47 code
name: "${name}"

# Ready-made named patterns, such as {{terminator}}, {{closer}} and {{url}}.
include: [numbers, punctuation, web]

# Your own, in XRegExp syntax with free spacing. Put them in single quotes.
# patterns:
#   vowel: '[aeiou]'

# Differences that look-up ignores, besides case and width. The text itself is never changed.
# fold:
#   map: { "’": "'" }
`;

const SENTENCES = String.raw`# Where a sentence could end: a run of marks, with the quotes and brackets that close it.
candidates: '{{terminator}} ( {{terminator}} | {{closer}} | {{straightQuote}} ){0,64}'
brackets: '() [] “” «» ""'
abbreviations: lists/abbreviations.txt

# The first rule that matches decides. "mark" is the candidate; "before" and "after" touch it.
rules:
  - { name: inside-token, mark: '\.', after: '[\p{L}\p{N}]', boundary: false }
  - { name: abbreviation, mark: '\.', token: -1, in: abbreviations, boundary: false }
  - { name: initial, mark: '\.', before: '(?<! [\p{L}\p{M}] ) \p{Lu}', boundary: false }
  - { name: goes-on, after: '\s{0,8} [\p{Ll},;:]', boundary: false }

# What becomes of a candidate that no rule matches, while there is no model.
otherwise: true

# To have a model decide those instead, give it templates, and run
#   tsheg train CORPUS --lang DIR --level sentences
# templates:
#   Mark: text(0)
#   Left: text(-1)
#   Right: text(1)
#   Both: [text(-1), text(1)]
`;

const ABBREVIATIONS = '# Words whose full stop does not end a sentence, one to a line.\n';

/** The code is a guess from the package's name, as in `tsheg-lang-xx`; `und` is BCP 47's "undetermined". */
export function starterFiles(packageName: string): Map<string, string | Uint8Array> {
  const code = /(?:^|lang-)([a-z]{2,3})$/.exec(packageName)?.[1] ?? 'und';
  return new Map([
    ['pack.yaml', pack(code, packageName)],
    ['sentences.yaml', SENTENCES],
    ['lists/abbreviations.txt', ABBREVIATIONS],
  ]);
}

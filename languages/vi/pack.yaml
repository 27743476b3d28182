code: vi
name: Vietnamese
include: [numbers, punctuation, web]

fold:
  map:
    # Both placements of the tone mark are in use: hòa and hoà are one word.
    òa: oà
    óa: oá
    ỏa: oả
    õa: oã
    ọa: oạ
    òe: oè
    óe: oé
    ỏe: oẻ
    õe: oẽ
    ọe: oẹ
    ùy: uỳ
    úy: uý
    ủy: uỷ
    ũy: uỹ
    ụy: uỵ
    # Icelandic eth, which old fonts put in the place of đ.
    ð: đ

# Queries and chat are often typed with no tone marks, circumflexes, breves or horns.
diacritics:
  marks: '[\u0300-\u0323]'
  letters: { đ: d, Đ: D, ð: d, Ð: D }

search:
  stopWords: lists/stop-words.txt
  # Both i and y are in use: lí and lý, Mĩ and Mỹ, quí and quý. They meet in the form without diacritics.
  variants: [['(?<= (?<! \p{L} ) ( [hklmstv] | qu ) ) y (?! \p{L} )', i]]

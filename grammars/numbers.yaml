# Numbers, dates and list markers. Every repetition is bounded, which keeps matching linear.
patterns:
  digits: '\p{Nd}{1,64}'
  # 0.35, 1.250.000, 1,000, and their full-width forms.
  decimal: '{{digits}} ( [.．] {{digits}} | , \p{Nd}{3} (?! \p{Nd} ) ){1,12}'
  # The same, where a comma may also be the decimal mark: 3,5.
  commaDecimal: '{{digits}} ( [.,．] {{digits}} ){1,12}'
  # 12/3/2021, 2021-03-12, 12.3.2021.
  date: |
    ( \p{Nd}{1,2} / \p{Nd}{1,2} / \p{Nd}{2,4}
    | \p{Nd}{1,2} - \p{Nd}{1,2} - \p{Nd}{4}
    | \p{Nd}{1,2} \. \p{Nd}{1,2} \. \p{Nd}{4}
    | \p{Nd}{4} [-/] \p{Nd}{1,2} [-/] \p{Nd}{1,2}
    ) (?! \p{Nd} )
  # 9:30, 23:59:59.
  time: '\p{Nd}{1,2} ( : \p{Nd}{2} ){1,2} (?! \p{Nd} )'
  romanNumeral: '[IVX]{1,6}'
  # What stands before the full stop in "1.", "2.3.", "IV." and "b.".
  listLabel: '\p{Nd}{1,3} ( \. \p{Nd}{1,2} ){0,4} | {{romanNumeral}} | [A-Za-z]'

# Addresses and identifiers. Every repetition is bounded, which keeps matching linear.
patterns:
  latin: '[\p{Script=Latin}0-9０-９]'
  scheme: '( [Hh][Tt][Tt][Pp][Ss]? | [Ff][Tt][Pp][Ss]? ) ://'
  urlStart: '{{scheme}} | [Ww]{3} \.'
  urlCharacter: '[\p{Script=Latin}0-9._~:/?\#@!$&*+,;=%\-]'
  # A URL does not end in punctuation, and holds brackets only in pairs.
  url: |
    {{urlStart}}
    ( {{urlCharacter}} | \( {{urlCharacter}}{0,100} \) ){0,2000}
    ( [\p{Script=Latin}0-9/=_\#] | \( {{urlCharacter}}{0,100} \) )
  hostLabel: '[A-Za-z0-9] [A-Za-z0-9\-]{0,62}'
  # A host name without a scheme. Its ending is generic, or a country's after a generic label.
  domain: |
    ( {{hostLabel}} \. ){1,6}
    ( com | org | net | edu | gov | info | io | dev | app ) ( \. [a-z]{2} )?
    (?! {{latin}} )
  email: '[A-Za-z0-9] [A-Za-z0-9._%+\-]{0,63} @ ( {{hostLabel}} \. ){1,6} [A-Za-z]{2,24}'
  # user_id, MAX_SIZE.
  identifier: '{{latin}}{1,64} ( _{1,2} {{latin}}{1,64} ){1,16}'
  # C++, C#, g++, Notepad++.
  plusName: '( [A-Za-z]{1,16} \+\+ | [A-Za-z] \# ) (?! [+\#A-Za-z] )'
  # RX-580, COVID-19, x86-64: a name that starts with a letter, with a digit after a hyphen.
  modelName: '[A-Za-z] [A-Za-z0-9]{0,31} ( - [A-Za-z]{0,8} [0-9] [A-Za-z0-9]{0,31} ){1,8}'

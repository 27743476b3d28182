# Markdown and HTML. A sentences.yaml that includes this grammar is read through its markup: rules and templates
# see the text without it. The patterns named markup… say what goes where, and a pack may redefine any of them.
# Every repetition is bounded, which keeps matching linear.
patterns:
  indented: '(?<= ( ^ | [\n\r] ) [ \t>]{0,12} )'
  restOfLine: '[^\n\r]{0,300}'
  tagAttributes: |
    ( \s{1,16} [A-Za-z_:@] [\w.:\-]{0,63}
      ( \s? = \s? ( " [^"]{0,2000} " | ' [^']{0,2000} ' | [^\s"'=<>`]{1,2000} ) )?
    ){0,32} \s{0,16}
  tagName: '[A-Za-z] [A-Za-z0-9\-]{0,31}'
  blockTag: |
    [Pp] | [Hh][1-6] | li | LI | [uod]l | [UOD]L | d[dt] | t[rdh] | T[RDH] | t( able | head | body | itle ) | TABLE
    | div | DIV | blockquote | section | article | header | footer | ( fig )? caption | figure | summary | option
  # What follows a link's text: (address "title"), with one pair of brackets allowed in the address.
  linkTarget: |
    \( ( < [^<>\n]{0,2000} > | ( [^\s()] | \( [^\s()]{0,200} \) ){0,2000} )
    ( \s{1,4} ( " [^"]{0,300} " | ' [^']{0,300} ' ) )? \)
  codeSpan: |
    (?<! [`\\] ) ( ` [^`]{1,300} ` | `` ( [^`] | ` (?! ` ) ){1,300} `` | ``` ( [^`] | ` (?! `` ) ){1,300} ``` ) (?! ` )
  superscript: '[⁰¹²³⁴-⁹]{1,3}'
  footnoteLabel: '\^ [^\s\[\]]{1,32} | \p{Nd}{1,3} [a-z]? ( [,，\-–] \s? \p{Nd}{1,3} ){0,8}'

  # Read as one word, whatever marks it holds.
  markupWord: |
    {{codeSpan}}
    | ! \[ ( [^\[\]] | \[ [^\[\]]{0,100} \] ){0,300} \] ( {{linkTarget}} | \[ [^\[\]]{0,100} \] )
    | < [A-Za-z] [A-Za-z0-9+.\-]{1,31} : [^\s<>]{1,2000} >
    | < (?<element> code | kbd | samp | tt | pre | script | style ) {{tagAttributes}} >
      ( [^<] | < (?! /? \k<element> ) ){0,1000} </ \k<element> >
    | < ( img | IMG ) {{tagAttributes}} /? >
    | \$\$ [^$]{1,300} \$\$
  # Goes with the text before it.
  markupClosing: |
    < sup {{tagAttributes}} > ( [^<] | < (?! /? sup ) ){0,300} </sup>
    | </ {{tagName}} \s? >
    | < ( br | BR | hr | HR ) \s? /? >
    | <!-- ( [^<\-] | - (?! -> ) | < (?! !-- ) ){0,1000} -->
    | (?<= \] ) {{linkTarget}}
    | (?<= \S ) \[ ( {{footnoteLabel}} ) \] ( : \p{Nd}{1,4} | {{linkTarget}} )?
    | (?<= \S ) 【 \p{Nd}{1,3} ( [:†] [^【】]{1,64} )? 】
    | (?<= [\p{Terminal_Punctuation}\p{Pe}\p{Pf}…"*_>] ) ( {{superscript}} ( [,˒⁻–] {{superscript}} ){0,8} | [†‡]{1,2} )
    | & ( rdquo | rsquo | raquo ) ;
  # Read as a space, and goes with the text before it.
  markupSpace: '& ( nbsp | ensp | emsp | thinsp | \#160 | \#[Xx][Aa]0 ) ;'
  # Goes with the text after it.
  markupOpening: |
    < {{tagName}} {{tagAttributes}} /? >
    | {{indented}} ( \#{1,6} [ \t]{1,4} | > [ ]? | \[ \^ [^\s\[\]]{1,32} \] : [ ]? )
    | \\ (?= [.!?\[\]()\#\-] )
    | & ( ldquo | lsquo | laquo ) ;
  # Opens and closes with the same characters, so only pairing tells which it does.
  markupPaired: '(?<! \\ ) ( (?<! \* ) \*{1,6} (?! \* ) | (?<! _ ) _{1,3} (?! _ ) | (?<! ~ ) ~~ (?! ~ ) | (?<! = ) == (?! = ) | &quot; )'
  # The opening or closing markup that also ends a sentence.
  markupBreak: '</? ( {{blockTag}} ) [\s>] | </? ( br | BR | hr | HR ) [\s/>]'
  # With lineBreaks: auto, the line breaks that surely end a sentence: those around a heading, a table's row, a
  # rule or a line that is all bold, and those before a list's item.
  ownLine: '\#{1,6} [ ] {{restOfLine}} | \| {{restOfLine}} \| | [\-=*_]{3,80} | \*\* [^*\n\r]{1,80} \*\* [:：]?'
  itemMarker: '( [\-*+•] | \p{Nd}{1,3} [.)] | [a-z] \) ) [ ]'
  markupLineBreak: |
    (?<= {{indented}} ( {{ownLine}} ) [ \t]{0,8} ) [\n\r]
    | [\n\r] [ \t>]{0,12} ( ( {{ownLine}} ) [ \t]{0,8} (?! [^\n\r] ) | [*+•] [ ] )
    | (?<= ( [:：] | {{indented}} {{itemMarker}} {{restOfLine}} ) [ \t]{0,8} \r? ) \n [ \t>]{0,12} {{itemMarker}}
  # In a stream with lookahead, markup that has started and is still arriving.
  markupUnfinished: |
    ( (?<! [\p{Script=Latin}\p{N}`] ) `{1,2} ( [^\s`] [^`]{0,80} )?
    | (?<= \] ) \( [^\s()]{0,300}
    | ! \[ [^\[\]]{0,200} ( \] ( \( [^()]{0,300} )? )?
    | < {{tagName}} ( \s [\w\-]{1,32} ( = [^<>]{0,300} )? )?
    ) $

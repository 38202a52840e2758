// What stands between ${ and } in a document. The alternatives are in the order of their precedence.
grammar Binding;

binding: expression EOF;

expression
    : expression '.' NAME                                              # member
    | expression '[' expression ']'                                    # index
    | expression '(' (expression (',' expression)*)? ')'               # call
    | operator=('!' | '+' | '-') expression                            # unary
    | expression operator=('*' | '/' | '%') expression                 # binary
    | expression operator=('+' | '-') expression                       # binary
    | expression operator=('<' | '<=' | '>' | '>=') expression         # binary
    | expression operator=('==' | '!=') expression                     # binary
    | expression operator='&&' expression                              # binary
    | expression operator='||' expression                              # binary
    | expression operator='??' expression                              # binary
    | <assoc=right> expression '?' expression ':' expression           # conditional
    | '(' expression ')'                                               # group
    | '[' (expression (',' expression)*)? ']'                          # array
    | '{' (STRING ':' expression (',' STRING ':' expression)*)? '}'    # map
    | ('true' | 'false' | 'null' | NUMBER)                             # literal
    | STRING                                                           # text
    | NAME                                                             # name
    ;

NUMBER: ('0' | [1-9] [0-9]*) ('.' [0-9]+)?;
STRING: '"' ~'"'* '"' | '\'' ~'\''* '\'';
NAME: '@'? [\p{L}_] [\p{L}\p{N}_]*;
SPACE: [\p{White_Space}]+ -> skip;
OTHER: .;

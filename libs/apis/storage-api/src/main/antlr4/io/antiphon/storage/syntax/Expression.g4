// The expressions of DynamoDB. The alternatives of a condition are in the order of their precedence.
grammar Expression;

options { caseInsensitive = true; }

wholeCondition: condition EOF;
wholeUpdate: clause+ EOF;
wholeProjection: path (',' path)* EOF;

condition
    : operand comparator=('=' | '<>' | '<' | '<=' | '>' | '>=') operand    # comparison
    | operand 'between' operand 'and' operand                              # between
    | operand 'in' '(' operand (',' operand)* ')'                          # in
    | call                                                                 # function
    | '(' condition ')'                                                    # group
    | 'not' condition                                                      # not
    | condition 'and' condition                                            # and
    | condition 'or' condition                                             # or
    ;

clause
    : 'set' assignment (',' assignment)*    # set
    | 'remove' path (',' path)*             # remove
    | 'add' change (',' change)*            # add
    | 'delete' change (',' change)*         # delete
    ;

assignment: path '=' sum;
sum: operand (sign=('+' | '-') operand)? | '(' sum ')';
change: path VALUE;

operand: call | path | VALUE | '(' operand ')';
call: NAME '(' operand (',' operand)* ')';
path: name step*;
step: '.' name | '[' INDEX ']';
name: NAME | ALIAS;

NAME: [a-z_] [a-z0-9_]*;
ALIAS: '#' [a-z0-9_]+;
VALUE: ':' [a-z0-9_]+;
INDEX: [0-9]+;
SPACE: [ \t\r\n]+ -> skip;
OTHER: .;

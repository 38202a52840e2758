// The Alexa Conversations Description Language. Line ends mean nothing, and most keywords can be names too.
grammar Acdl;

file: 'namespace' qualifiedName ';'? importLine* declaration* EOF;

importLine: 'import' qualifiedName ('.' everything='*')? ';'?;

declaration: annotation* (typeDeclaration | enumDeclaration | action | dialog | naming) ';'?;

annotation: '@' qualifiedName typeArguments? arguments?;

typeDeclaration: 'type' name typeParameters? (':' type (',' type)*)? ('{' (field (',' | ';')?)* '}')?;

field: annotation* optional='optional'? type name;

enumDeclaration: 'enum' name '{' (name ','?)* '}';

action: 'action' signature;

dialog: 'dialog' (signature | type? name typeParameters?) '{' sample* '}';

signature: type? name typeParameters? '(' (parameter (',' parameter)* ','?)? ')';

parameter: annotation* optional='optional'? (kind=('action' | 'dialog')? signature | type name) ('=' expression)?;

typeParameters: '<' typeParameter (',' typeParameter)* '>';

typeParameter: name (':' type)?;

type: 'void' | qualifiedName typeArguments?;

typeArguments: '<' type (',' type)* ','? '>';

sample: annotation* 'sample' name? block;

block: '{' (statement ';'?)* '}';

statement: annotation* (naming | expression);

naming: type?? name '=' expression;

expression: conditional | conjunction ('||' conjunction)*;

conditional: 'if' '(' expression ')' block ('else' (conditional | block))?;

conjunction: equality ('&&' equality)*;

equality: relation (operator=('==' | '!=') relation)?;

relation: negation (operator=('<' | '<=' | '>' | '>=' | 'in') negation)?;

negation: '!' negation | primary suffix*;

suffix: '.' name | '[' expression ']' | typeArguments? (arguments | fields);

primary: name | literal | fields | list | '(' expression ')';

literal: STRING | NUMBER | 'true' | 'false' | 'nothing' | 'null';

list: '[' (expression (',' expression)* ','?)? ']';

arguments: '(' (argument (',' argument)* ','?)? ')';

argument: (name '=')? expression;

fields: '{' (name '=' expression (',' | ';')?)* '}';

qualifiedName: name ('.' name)*;

name: NAME | 'action' | 'dialog' | 'enum' | 'in' | 'namespace' | 'sample' | 'type';

NAME: [\p{L}_] [\p{L}\p{M}\p{N}_]*;
NUMBER: '-'? [0-9]+ ('.' [0-9]+)?;
STRING: '"' ('\\' ~[\r\n] | ~["\\\r\n])* '"';
UNCLOSED_STRING: '"' ('\\' ~[\r\n] | ~["\\\r\n])*;
COMMENT: ('//' ~[\r\n]* | '/*' (~'*' | '*'+ ~[*/])* '*'+ '/') -> skip;
UNCLOSED_COMMENT: '/*' (~'*' | '*'+ ~[*/])* '*'* EOF;
SPACE: [\p{White_Space}\u200B\uFEFF]+ -> skip;
OTHER: .;

grammar Coal

// Every keyword is also a NAME, and a run of digits is both a NAME and a NUMBER. The lexer says so with token
// categories (language-server/language/syntax/lexer.ts). Where two alternatives share a prefix, the longer comes first.

entry CoalFile:
    ( edges+=Edge
    | settings+=Setting
    | stabilities+=StabilitySetting
    | agentLists+=AgentList
    | rules+=SizeRule
    | rules+=GroupRule
    | structures+=Structure
    )*;

Setting:
    key=('k' | 'alpha' | 'α' | 'strength') '=' value=NUMBER;

// The value is one of core, strict, group, nash, swap and none.
StabilitySetting:
    'stability' '=' value=NAME;

AgentList:
    'agents' agents+=Agent (',' agents+=Agent)*;

Agent:
    name=NAME;

Edge:
    from=[Agent:NAME] '--' to=[Agent:NAME] (':' weight=NUMBER)?;

SizeRule:
    'size' least=NUMBER ('..' most=NUMBER)?;

GroupRule:
    kind=('together' | 'apart') members+=[Agent:NAME] (',' members+=[Agent:NAME])*;

Structure:
    'structure' name=NAME '{' ((coalitions+=Coalition | introductions+=Introduction) ','?)* '}';

Coalition:
    (name=NAME ':')? '{' (members+=[Agent:NAME] (',' members+=[Agent:NAME])* ','?)? '}';

Introduction:
    'introduce' (from=[Agent:NAME] '--' to=[Agent:NAME] | all?='all');

hidden terminal SPACE: /[^\S\u2028\u2029]+/;
hidden terminal LINE_COMMENT: /\/\/[^\n\r\u2028\u2029]*/;
hidden terminal BLOCK_COMMENT: /\/\*[\s\S]*?\*\//;

// Kept as text, so that its digits can be counted. The third sign is the minus of Unicode.
terminal NUMBER returns string: /[-+\u2212]?(?:[0-9]+(?:\.[0-9]+)?|(?<!\.)\.[0-9]+)(?!\p{ID_Continue}|\.[0-9])/u;

// An identifier, a run of digits, or a string of JSON.
terminal NAME: /[\p{ID_Start}_]\p{ID_Continue}*|[0-9]+(?!\p{ID_Continue}|\.[0-9])|"[^"\\\n\r]*(?:\\(?:["\\\/bfnrt]|u[0-9a-fA-F]{4})[^"\\\n\r]*)*"/u;

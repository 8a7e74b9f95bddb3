% What writeq/1 makes of each term. The results are GNU Prolog's, apart from the differences that
% docs/syntax.md lists.

rewrites(Text) :- atom_to_term(Text, Term, _), writeq(Term).

rewrites(Set, Text) :-
    operators(Set, Operators),
    setup_call_cleanup(maplist(call, Operators), rewrites(Text), maplist(remove_operator, Operators)).

remove_operator(op(_, Specifier, Names)) :- op(0, Specifier, Names).

operators(associative, [op(9, fy, fy), op(9, yf, yf), op(9, yfx, yfx), op(9, xfy, xfy)]).
operators(unusual, [op(100, xf, ''), op(100, fx, ' op'), op(100, xfx, 'i x'), op(699, xf, >.)]).

% Atoms
iso_case(rewrites('a'), output('a')).
iso_case(rewrites('aB_1'), output('aB_1')).
iso_case(rewrites('''A'''), output('''A''')).
iso_case(rewrites('''_'''), output('''_''')).
iso_case(rewrites('''1a'''), output('''1a''')).
iso_case(rewrites(''''''), output('''''')).
iso_case(rewrites('''a b'''), output('''a b''')).
iso_case(rewrites('''a-b'''), output('''a-b''')).
iso_case(rewrites('[]'), output('[]')).
iso_case(rewrites('{}'), output('{}')).
iso_case(rewrites('''[ ]'''), output('''[ ]''')).
iso_case(rewrites('!'), output('!')).
iso_case(rewrites(';'), output(';')).
iso_case(rewrites(''';;'''), output(''';;''')).
iso_case(rewrites(''','''), output(''',''')).
iso_case(rewrites('''|'''), output('''|''')).
iso_case(rewrites('''.'''), output('''.''')).
iso_case(rewrites('''..'''), output('..')).
iso_case(rewrites('''/*'''), output('''/*''')).
iso_case(rewrites('''/**'''), output('''/**''')).
iso_case(rewrites('''//*'''), output('//*')).
iso_case(rewrites('''*/'''), output('*/')).
iso_case(rewrites('''%'''), output('''%''')).
iso_case(rewrites('''('''), output('''(''')).
iso_case(rewrites('\\'), output('\\')).
iso_case(rewrites('''a\\\\b'''), output('''a\\\\b''')).
iso_case(rewrites('''\\a\\b\\f\\n\\r\\t\\v'''), output('''\\a\\b\\f\\n\\r\\t\\v''')).
iso_case(rewrites('''don''''t'''), output('''don''''t''')).
iso_case(rewrites('''"`'''), output('''"`''')).
iso_case(rewrites('f(;,''|'','';;'','','')'), output('f(;,''|'','';;'','','')')).
iso_case(rewrites('''a b''(c)'), output('''a b''(c)')).
iso_case(rewrites('[](a)'), output('[](a)')).
iso_case(rewrites('{}(a,b)'), output('{}(a,b)')).
iso_case(rewrites('''''(a)'), output('''''(a)')).

% Numbers
iso_case(rewrites('-1'), output('-1')).
iso_case(rewrites('1.0'), output('1.0')).
iso_case(rewrites('-2.5'), output('-2.5')).
iso_case(rewrites('100000.0'), output('100000.0')).
iso_case(rewrites('-(1)'), output('- (1)')).
iso_case(rewrites('-(-(1))'), output('- - (1)')).
iso_case(rewrites('-(-1)'), output('- -1')).
iso_case(rewrites('-(1.0)'), output('- (1.0)')).
iso_case(rewrites('-(-(-1))'), output('- - -1')).
iso_case(rewrites('-(1^2)'), output('- (1^2)')).
iso_case(rewrites('-(a^2)'), output('-a^2')).
iso_case(rewrites('-((1+2)^3)'), output('- (1+2)^3')).
iso_case(rewrites('-((a+2)^3)'), output('- (a+2)^3')).
iso_case(rewrites('-(-(1)^3)'), output('- (- (1))^3')).
iso_case(rewrites('-((-1)^3)'), output('- -1^3')).
iso_case(rewrites('-(1*2)'), output('- (1*2)')).
iso_case(rewrites('(-1)^2'), output('-1^2')).
iso_case(rewrites('(-(1))^2'), output('(- (1))^2')).
iso_case(rewrites('(-a)^2'), output('(-a)^2')).
iso_case(rewrites('2^(-1)'), output('2^ -1')).
iso_case(rewrites('1-2'), output('1-2')).
iso_case(rewrites('1-(-1)'), output('1- -1')).
iso_case(rewrites('1-(-(1))'), output('1- - (1)')).
iso_case(rewrites('1+(-1)'), output('1+ -1')).
iso_case(rewrites('-1-1'), output('-1-1')).
iso_case(rewrites('-1+2'), output('-1+2')).
iso_case(rewrites('+(1)'), output('+1')).
iso_case(rewrites('\\(1)'), output('\\1')).
iso_case(rewrites('a=(-1)'), output('a= -1')).
iso_case(rewrites('f(-1)'), output('f(-1)')).
iso_case(rewrites('[-1]'), output('[-1]')).
iso_case(rewrites('a rem -1'), output('a rem -1')).

% Prefix operators
iso_case(rewrites('-a'), output('-a')).
iso_case(rewrites('-(-a)'), output('- -a')).
iso_case(rewrites('-(-(-a))'), output('- - -a')).
iso_case(rewrites('-(-)'), output('- (-)')).
iso_case(rewrites('-(-(-))'), output('- - (-)')).
iso_case(rewrites('-(\\)'), output('- (\\)')).
iso_case(rewrites('\\(-)'), output('\\ (-)')).
iso_case(rewrites('-[-]'), output('-[-]')).
iso_case(rewrites('-[a]'), output('-[a]')).
iso_case(rewrites('-{a}'), output('-{a}')).
iso_case(rewrites('-f(a)'), output('-f(a)')).
iso_case(rewrites('-((a,b))'), output('- (a,b)')).
iso_case(rewrites('-(a,b,c)'), output('-(a,b,c)')).
iso_case(rewrites('-(a*b)'), output('- (a*b)')).
iso_case(rewrites('(-a)*b'), output('-a*b')).
iso_case(rewrites('-('','')'), output('- ('','')')).
iso_case(rewrites('-(''a b'')'), output('-''a b''')).
iso_case(rewrites('-([])'), output('-[]')).
iso_case(rewrites('\\+a'), output('\\+a')).
iso_case(rewrites('\\+ (a,b)'), output('\\+ (a,b)')).
iso_case(rewrites('\\+ \\+a'), output('\\+ \\+a')).
iso_case(rewrites('\\+ (a=b)'), output('\\+a=b')).
iso_case(rewrites('(\\+a)=b'), output('(\\+a)=b')).
iso_case(rewrites('a=(\\+b)'), output('a=(\\+b)')).
iso_case(rewrites('a= \\b'), output('a= \\b')).
iso_case(rewrites(':-a'), output(':-a')).
iso_case(rewrites(':-((:-a))'), output(':- (:-a)')).
iso_case(rewrites('?-a'), output('?-a')).
iso_case(rewrites('f((:-a))'), output('f((:-a))')).
iso_case(rewrites('[(:- -c)]'), output('[(:- -c)]')).
iso_case(rewrites('- =(a,b,c)'), output('- =(a,b,c)')).

% Infix operators
iso_case(rewrites('1+2*3'), output('1+2*3')).
iso_case(rewrites('(1+2)*3'), output('(1+2)*3')).
iso_case(rewrites('1-(2-3)'), output('1-(2-3)')).
iso_case(rewrites('(1-2)-3'), output('1-2-3')).
iso_case(rewrites('2^3^4'), output('2^3^4')).
iso_case(rewrites('(2^3)^4'), output('(2^3)^4')).
iso_case(rewrites('(2**3)**4'), output('(2**3)**4')).
iso_case(rewrites('(a=b)=c'), output('(a=b)=c')).
iso_case(rewrites('a:b:c'), output('a:b:c')).
iso_case(rewrites('a is b'), output('a is b')).
iso_case(rewrites('1 rem 2'), output('1 rem 2')).
iso_case(rewrites('1 rem (2,3)'), output('1 rem (2,3)')).
iso_case(rewrites('a rem [b]'), output('a rem [b]')).
iso_case(rewrites('f(a) is b'), output('f(a)is b')).
iso_case(rewrites('(a,b) rem c'), output('(a,b)rem c')).
iso_case(rewrites('''A'' is ''B'''), output('''A'' is ''B''')).
iso_case(rewrites('''a b''-''c d'''), output('''a b''-''c d''')).
iso_case(rewrites('1*(2,3)'), output('1*(2,3)')).
iso_case(rewrites('a:-b,c;d->e'), output('a:-b,c;d->e')).
iso_case(rewrites('(a:-b):-c'), output('(a:-b):-c')).
iso_case(rewrites('a-->b,c'), output('a-->b,c')).
iso_case(rewrites('(a,b),c'), output('(a,b),c')).
iso_case(rewrites('(a;b),c'), output('(a;b),c')).
iso_case(rewrites('a,(b:-c)'), output('a,(b:-c)')).
iso_case(rewrites('''|''(a,b)'), output('a|b')).
iso_case(rewrites('[''|''(a,b)]'), output('[(a|b)]')).
iso_case(rewrites('a=..b'), output('a=..b')).
iso_case(rewrites('# = #'), output('# = #')).
iso_case(rewrites('a=[b]'), output('a=[b]')).
iso_case(rewrites('a={b}'), output('a={b}')).
iso_case(rewrites('=(a)'), output('=(a)')).
iso_case(rewrites('is(a,b,c)'), output('is(a,b,c)')).
iso_case(rewrites(''',''(a)'), output(''',''(a)')).

% Operators as atoms
iso_case(rewrites('-'), output('-')).
iso_case(rewrites('f(*)'), output('f(*)')).
iso_case(rewrites('f(:-,a)'), output('f(:-,a)')).
iso_case(rewrites('[-]'), output('[-]')).
iso_case(rewrites('[:-,-|-]'), output('[:-,-|-]')).
iso_case(rewrites('{-}'), output('{-}')).
iso_case(rewrites('(*)=(*)'), output('(*)=(*)')).
iso_case(rewrites('1-(*)'), output('1-(*)')).
iso_case(rewrites('(mod) mod (mod)'), output('(mod)mod (mod)')).
iso_case(rewrites('(-)-(-)'), output('(-)-(-)')).
iso_case(rewrites('(:-):-(:-)'), output('(:-):-(:-)')).
iso_case(rewrites('((-),a)'), output('(-),a')).
iso_case(rewrites('(;);(;)'), output('(;);(;)')).
iso_case(rewrites('('','')=a'), output('('','')=a')).

% Arguments, lists and curly brackets
iso_case(rewrites('f((a,b))'), output('f((a,b))')).
iso_case(rewrites('f((a:-b))'), output('f((a:-b))')).
iso_case(rewrites('f((a;b))'), output('f((a;b))')).
iso_case(rewrites('f(a=b,\\+c)'), output('f(a=b,\\+c)')).
iso_case(rewrites('[(a,b)]'), output('[(a,b)]')).
iso_case(rewrites('[a|b]'), output('[a|b]')).
iso_case(rewrites('[a|(b,c)]'), output('[a|(b,c)]')).
iso_case(rewrites('[a=b|c=d]'), output('[a=b|c=d]')).
iso_case(rewrites('[[],[[]]]'), output('[[],[[]]]')).
iso_case(rewrites('"ab"'), output('[97,98]')).
iso_case(rewrites('''.''(a)'), output('''.''(a)')).
iso_case(rewrites('{a}'), output('{a}')).
iso_case(rewrites('{a,b}'), output('{a,b}')).
iso_case(rewrites('{a:-b}'), output('{a:-b}')).
iso_case(rewrites('''{}''({})'), output('{{}}')).

% Numbered variables
iso_case(rewrites('''$VAR''(0)'), output('A')).
iso_case(rewrites('''$VAR''(25)'), output('Z')).
iso_case(rewrites('''$VAR''(26)'), output('A1')).
iso_case(rewrites('''$VAR''(701)'), output('Z26')).
iso_case(rewrites('''$VAR''(-1)'), output('''$VAR''(-1)')).
iso_case(rewrites('''$VAR''(a)'), output('''$VAR''(a)')).
iso_case(rewrites('''$VAR''(''A'')'), output('''$VAR''(''A'')')).
iso_case(rewrites('''$VAR''(1.0)'), output('''$VAR''(1.0)')).
iso_case(rewrites('''$VAR''(1,2)'), output('''$VAR''(1,2)')).
iso_case(rewrites('-''$VAR''(0)'), output('-A')).
iso_case(rewrites('''$VAR''(0) is ''$VAR''(1)'), output('A is B')).

% Operators of equal priority
iso_case(rewrites(associative, 'fy(yf(1))'), output('fy 1 yf')).
iso_case(rewrites(associative, 'yf(fy(1))'), output('(fy 1)yf')).
iso_case(rewrites(associative, 'fy(fy(1))'), output('fy fy 1')).
iso_case(rewrites(associative, 'yf(yf(1))'), output('1 yf yf')).
iso_case(rewrites(associative, 'fy(yfx(1,2))'), output('fy 1 yfx 2')).
iso_case(rewrites(associative, 'yfx(fy(1),2)'), output('(fy 1)yfx 2')).
iso_case(rewrites(associative, 'xfy(1,yf(2))'), output('1 xfy 2 yf')).
iso_case(rewrites(associative, 'yf(xfy(1,2))'), output('(1 xfy 2)yf')).
iso_case(rewrites(associative, 'xfy(1,yfx(2,3))'), output('1 xfy 2 yfx 3')).
iso_case(rewrites(associative, 'yfx(xfy(1,2),3)'), output('(1 xfy 2)yfx 3')).
iso_case(rewrites(associative, 'xfy(yf(1),2)'), output('(1 yf)xfy 2')).
iso_case(rewrites(associative, 'yf(-1)'), output('-1 yf')).
iso_case(rewrites(associative, '-(yf(1))'), output('- (1 yf)')).
iso_case(rewrites(associative, 'yf(-(1))'), output('(- (1))yf')).
iso_case(rewrites(associative, 'fy(fy)'), output('fy (fy)')).
iso_case(rewrites(associative, 'yf(yf)'), output('(yf)yf')).
iso_case(rewrites(associative, 'fy((a,b))'), output('fy (a,b)')).

% Operators with unusual names
iso_case(rewrites(unusual, '''''(0)'), output('0 ''''')).
iso_case(rewrites(unusual, '''''(a)'), output('a''''')).
iso_case(rewrites(unusual, '''''(''A'')'), output('''A'' ''''')).
iso_case(rewrites(unusual, ''' op''(''1 '')'), output(''' op'' ''1 ''')).
iso_case(rewrites(unusual, ''' op''([])'), output(''' op''[]')).
iso_case(rewrites(unusual, '''i x''(0,1)'), output('0 ''i x'' 1')).
iso_case(rewrites(unusual, '''i x''(''A'',''B'')'), output('''A'' ''i x'' ''B''')).
iso_case(rewrites(unusual, '>(>.(a),b)'), output('a>. >b')).
iso_case(rewrites(unusual, '=(>.(a),b)'), output('a>. =b')).

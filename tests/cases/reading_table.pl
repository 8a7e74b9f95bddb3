% What each text reads as. The results in ISO mode are GNU Prolog's, apart from the differences that
% docs/syntax.md lists. A second line for a text shows what the default mode makes of it.

reads(Text) :- atom_to_term(Text, Term, _), write_canonical(Term).

reads(Set, Text) :-
    operators(Set, Operators),
    setup_call_cleanup(maplist(call, Operators), reads(Text), maplist(remove_operator, Operators)).

remove_operator(op(_, Specifier, Names)) :- op(0, Specifier, Names).

operators(associative, [op(9, fy, fy), op(9, yf, yf), op(9, yfx, yfx), op(9, xfy, xfy)]).
operators(non_associative, [op(9, fx, fx), op(9, xf, xf), op(9, xfx, xfx)]).
operators(prefix_and_postfix, [op(9, fy, f), op(9, yf, f)]).
operators(prefix_and_infix, [op(9, fy, p), op(9, yfx, p)]).
operators(letters, [op(9, xf, e), op(9, yfx, [b, bop, o, x, xo])]).
operators(nameless, [op(100, xfx, '')]).

% Quoted atoms and escapes
iso_case(reads('''\\n'''), output('''\\n''')).
iso_case(reads(''''), error(syntax_error(_))).
iso_case(reads('''\\t'''), output('''\\t''')).
iso_case(reads('''\t'''), error(syntax_error(_))).
case(reads('''\t'''), output('''\\t''')).
iso_case(reads('''a\nb'''), error(syntax_error(_))).
iso_case(reads('''\\\n'''), output('''''')).
iso_case(reads('''\\\na'''), output('a')).
iso_case(reads('''a\\\nb'''), output('ab')).
iso_case(reads('''a\\\n b'''), output('''a b''')).
iso_case(reads('''\\ '''), error(syntax_error(_))).
iso_case(reads('''\\ \n'''), error(syntax_error(_))).
iso_case(reads('''\\\t'''), error(syntax_error(_))).
iso_case(reads('''\\a\\b\\f\\n\\r\\t\\v'''), output('''\\a\\b\\f\\n\\r\\t\\v''')).
iso_case(reads('''\\7\\'''), output('''\\a''')).
iso_case(reads('''\\ca'''), error(syntax_error(_))).
case(reads('''\\ca'''), output('a')).
iso_case(reads('''\\d'''), error(syntax_error(_))).
case(reads('''\\d'''), output('''\\177\\''')).
iso_case(reads('''\\e'''), error(syntax_error(_))).
case(reads('''\\e'''), output('''\\33\\''')).
iso_case(reads('''\\s'''), error(syntax_error(_))).
case(reads('''\\s'''), output(''' ''')).
iso_case(reads('''\\z'''), error(syntax_error(_))).
iso_case(reads('''\\u0041'''), error(syntax_error(_))).
case(reads('''\\u0041'''), output('''A''')).
iso_case(reads('''\\u1'''), error(syntax_error(_))).
iso_case(reads('''\\101\\'''), output('''A''')).
iso_case(reads('''\\141\\141'''), output('a141')).
iso_case(reads('''\\141'''), error(syntax_error(_))).
case(reads('''\\141'''), output('a')).
iso_case(reads('''\\9'''), error(syntax_error(_))).
iso_case(reads('''\\9\\'''), error(syntax_error(_))).
iso_case(reads('''\\8\\'''), error(syntax_error(_))).
iso_case(reads('''\\x41\\'''), output('''A''')).
iso_case(reads('''\\x41'''), error(syntax_error(_))).
case(reads('''\\x41'''), output('''A''')).
iso_case(reads('''\\x0000041\\'''), output('''A''')).
iso_case(reads('''\\xG\\'''), error(syntax_error(_))).
iso_case(reads('''\\x\\'''), error(syntax_error(_))).
iso_case(reads('''\\X41\\'''), error(syntax_error(_))).
iso_case(reads('''\\x6A\\\\x6a\\'''), output('jj')).
iso_case(reads('''\\N'''), error(syntax_error(_))).
iso_case(reads('''\\\\'''), output('\\')).
iso_case(reads('''\\'''), error(syntax_error(_))).
iso_case(reads(''''''''''), output('''''''''')).
iso_case(reads('''\\'''''), output('''''''''')).
iso_case(reads('''\\`\\"'''), output('''`"''')).
iso_case(reads('''"`'''), output('''"`''')).
iso_case(reads('''a''''b'''), output('''a''''b''')).
iso_case(reads('''a'' ''b'''), error(syntax_error(_))).
iso_case(reads(''''''), output('''''')).
iso_case(reads('''''(a)'), output('''''(a)')).
iso_case(reads('''/*'''), output('''/*''')).
iso_case(reads('''%'''), output('''%''')).
iso_case(reads('''. '''), output('''. ''')).

% Double and back quotes
iso_case(reads('"ab"'), output('''.''(97,''.''(98,[]))')).
iso_case(reads('""'), output('[]')).
iso_case(reads('"a""b"'), output('''.''(97,''.''(34,''.''(98,[])))')).
iso_case(reads('"''`"'), output('''.''(39,''.''(96,[]))')).
iso_case(reads('"\\''\\`\\""'), output('''.''(39,''.''(96,''.''(34,[])))')).
iso_case(reads('"a\\\nb"'), output('''.''(97,''.''(98,[]))')).
iso_case(reads('"a\nb"'), error(syntax_error(_))).
iso_case(reads('"\\x41\\"'), output('''.''(65,[])')).
iso_case(reads('"a" "b"'), error(syntax_error(_))).
iso_case(reads('"a"(b)'), error(syntax_error(_))).
iso_case(reads('`a`'), error(syntax_error(_))).
case(reads('`a`'), output('''.''(97,[])')).
iso_case(reads('`'), error(syntax_error(_))).

% Character codes
iso_case(reads('0''a'), output('97')).
iso_case(reads('0'' '), output('32')).
iso_case(reads('0'''''''), output('39')).
iso_case(reads('0'''''), error(syntax_error(_))).
case(reads('0'''''), output('39')).
iso_case(reads('0''\\'''), output('39')).
iso_case(reads('0''\\\\'), output('92')).
iso_case(reads('0''\\n'), output('10')).
iso_case(reads('0''\\x41\\'), output('65')).
iso_case(reads('0''\\101\\'), output('65')).
iso_case(reads('0''\\z'), error(syntax_error(_))).
iso_case(reads('0''"'), output('34')).
iso_case(reads('0''""'), error(syntax_error(_))).
iso_case(reads('0''\\"'), output('34')).
iso_case(reads('0''`'), output('96')).
iso_case(reads('0''%'), output('37')).
iso_case(reads('0''.'), output('46')).
iso_case(reads('0''('), output('40')).
iso_case(reads('0''ab'), error(syntax_error(_))).
iso_case(reads('0''\t'), error(syntax_error(_))).
case(reads('0''\t'), output('9')).
iso_case(reads('0''\n'), error(syntax_error(_))).
iso_case(reads('0''\\\n+''1'), output('+(0,1)')).
iso_case(reads('-0''a'), output('-97')).
iso_case(reads('- 0''a'), output('-97')).
iso_case(reads('1''a'), error(syntax_error(_))).
iso_case(reads('00''a'), error(syntax_error(_))).
iso_case(reads('[0''a,0'',,0''|,0'']]'), output('''.''(97,''.''(44,''.''(124,''.''(93,[]))))')).

% Integers
iso_case(reads('0'), output('0')).
iso_case(reads('007'), output('7')).
iso_case(reads('0b101'), output('5')).
iso_case(reads('0b102'), error(syntax_error(_))).
iso_case(reads('0b2'), error(syntax_error(_))).
iso_case(reads('0o17'), output('15')).
iso_case(reads('0o8'), error(syntax_error(_))).
iso_case(reads('0xfF'), output('255')).
iso_case(reads('0xg'), error(syntax_error(_))).
iso_case(reads('0x'), error(syntax_error(_))).
iso_case(reads('0X1'), error(syntax_error(_))).
iso_case(reads('0B1'), error(syntax_error(_))).
iso_case(reads('-0x1'), output('-1')).
iso_case(reads('2''1'), error(syntax_error(_))).
case(reads('2''1'), output('1')).
iso_case(reads('16''ff'), error(syntax_error(_))).
case(reads('16''ff'), output('255')).
iso_case(reads('1_000'), error(syntax_error(_))).
case(reads('1_000'), output('1000')).
iso_case(reads('1 000'), error(syntax_error(_))).
iso_case(reads('1a'), error(syntax_error(_))).
iso_case(reads('1A'), error(syntax_error(_))).
iso_case(reads('0b1mod 2'), output('mod(1,2)')).
iso_case(reads('1mod 2'), output('mod(1,2)')).
iso_case(reads('1152921504606846975'), output('1152921504606846975')).

% Floats
iso_case(reads('1.5'), output('1.5')).
iso_case(reads('1.5e2'), output('150.0')).
iso_case(reads('1.5E2'), output('150.0')).
iso_case(reads('1.5e+2'), output('150.0')).
iso_case(reads('5.0e-1'), output('0.5')).
iso_case(reads('00.5'), output('0.5')).
iso_case(reads('1.e2'), error(syntax_error(_))).
iso_case(reads('.5'), error(syntax_error(_))).
iso_case(reads('1e2'), error(syntax_error(_))).
case(reads('1e2'), output('100.0')).
iso_case(reads('1E2'), error(syntax_error(_))).
case(reads('1E2'), output('100.0')).
iso_case(reads('1.0e'), error(syntax_error(_))).
iso_case(reads('1.0e+'), error(syntax_error(_))).
iso_case(reads('1.0e+a'), error(syntax_error(_))).
iso_case(reads('1.0e- 1'), error(syntax_error(_))).
iso_case(reads('1.0Inf'), error(syntax_error(_))).
case(reads('1.0Inf'), output('1.0Inf')).
iso_case(reads('1.5.2'), error(syntax_error(_))).
iso_case(reads('0x1.5'), error(syntax_error(_))).
iso_case(reads('-1.5'), output('-1.5')).
iso_case(reads('- 1.5'), output('-1.5')).
iso_case(reads('-0.0'), output('-0.0')).
iso_case(reads('1.0e-400'), output('0.0')).

% Signs
iso_case(reads('-1'), output('-1')).
iso_case(reads('- 1'), output('-1')).
iso_case(reads('''-''1'), output('-1')).
iso_case(reads('''-'' 1'), output('-1')).
iso_case(reads('- /**/1'), output('-1')).
iso_case(reads('-/**/1'), error(syntax_error(_))).
iso_case(reads('-\n1'), output('-1')).
iso_case(reads('-(1)'), output('-(1)')).
iso_case(reads('- (1)'), output('-(1)')).
iso_case(reads('-(-(1))'), output('-(-(1))')).
iso_case(reads('-(-1)'), output('-(-1)')).
iso_case(reads('- - 1'), output('-(-1)')).
iso_case(reads('- -1'), output('-(-1)')).
iso_case(reads('--1'), error(syntax_error(_))).
iso_case(reads('+1'), output('+(1)')).
iso_case(reads('+ 1'), output('+(1)')).
iso_case(reads('- a'), output('-(a)')).
iso_case(reads('-(a)'), output('-(a)')).
iso_case(reads('1 - 1'), output('-(1,1)')).
iso_case(reads('1 -1'), output('-(1,1)')).
iso_case(reads('1- 1'), output('-(1,1)')).
iso_case(reads('a - - 1'), output('-(a,-1)')).
iso_case(reads('a - (-1)'), output('-(a,-1)')).
iso_case(reads('-1^2'), output('^(-1,2)')).
iso_case(reads('- 1^2'), output('^(-1,2)')).
iso_case(reads('-(1)^2'), output('^(-(1),2)')).
iso_case(reads('- (1)^2'), output('-(^(1,2))')).
iso_case(reads('-a^2'), output('-(^(a,2))')).
iso_case(reads('2^ -1'), output('^(2,-1)')).
iso_case(reads('2^ -a'), output('^(2,-(a))')).
iso_case(reads('2** -1'), output('**(2,-1)')).
iso_case(reads('2** -a'), error(syntax_error(_))).
case(reads('2** -a'), output('**(2,-(a))')).
iso_case(reads('[-1,- 1,-(1)]'), output('''.''(-1,''.''(-1,''.''(-(1),[])))')).

% Layout, comments and the end token
iso_case(reads('/**/a'), output('a')).
iso_case(reads('/*/ */a'), output('a')).
iso_case(reads('/* /* */a'), output('a')).
iso_case(reads('/* /* */ */a'), error(syntax_error(_))).
iso_case(reads('a/**/'), output('a')).
iso_case(reads('a% b\n'), output('a')).
iso_case(reads('%\na'), output('a')).
iso_case(reads('f(/**/a%\n,b)'), output('f(a,b)')).
iso_case(reads('f/**/(a)'), error(syntax_error(_))).
iso_case(reads('f (a)'), error(syntax_error(_))).
iso_case(reads('//*'), output('//*')).
iso_case(reads('//*.*/'), output('//*.*/')).
iso_case(reads('*/'), output('*/')).
iso_case(reads('/*'), error(syntax_error(_))).
iso_case(reads('a.b'), error(syntax_error(_))).
iso_case(reads('[.,.(.,.,.)]'), output('''.''(''.'',''.''(''.''(''.'',''.'',''.''),[]))')).
iso_case(reads('.(a,[])'), output('''.''(a,[])')).
iso_case(reads('..'), output('..')).
iso_case(reads('.+'), output('.+')).
iso_case(reads('a= ..'), output('=(a,..)')).

% Compound terms, lists and curly brackets
iso_case(reads('f(a,b)'), output('f(a,b)')).
iso_case(reads('f()'), error(syntax_error(_))).
iso_case(reads('f(,)'), error(syntax_error(_))).
iso_case(reads('f(a,)'), error(syntax_error(_))).
iso_case(reads('f(,a)'), error(syntax_error(_))).
iso_case(reads('f(a b)'), error(syntax_error(_))).
iso_case(reads('f(a'), error(syntax_error(_))).
iso_case(reads('f(a]'), error(syntax_error(_))).
iso_case(reads('f(a))'), error(syntax_error(_))).
iso_case(reads('f(a)(b)'), error(syntax_error(_))).
iso_case(reads('X(a)'), error(syntax_error(_))).
iso_case(reads('1(a)'), error(syntax_error(_))).
iso_case(reads('(f)(a)'), error(syntax_error(_))).
iso_case(reads('()'), error(syntax_error(_))).
iso_case(reads('(a)'), output('a')).
iso_case(reads('((a,b))'), output(''',''(a,b)')).
iso_case(reads('(a,b,c)'), output(''',''(a,'',''(b,c))')).
iso_case(reads('[]'), output('[]')).
iso_case(reads('[ ]'), output('[]')).
iso_case(reads('''[]'''), output('[]')).
iso_case(reads('[](a)'), output('[](a)')).
iso_case(reads('[ ](a)'), output('[](a)')).
iso_case(reads('{}'), output('{}')).
iso_case(reads('{ }'), output('{}')).
iso_case(reads('{}(a)'), output('{}(a)')).
iso_case(reads('{}(a,b)'), output('{}(a,b)')).
iso_case(reads('{a}'), output('{}(a)')).
iso_case(reads('{a,b}'), output('{}('',''(a,b))')).
iso_case(reads('{a:-b}'), output('{}(:-(a,b))')).
iso_case(reads('{a}(b)'), error(syntax_error(_))).
iso_case(reads('a{b}'), error(syntax_error(_))).
iso_case(reads('a[b]'), error(syntax_error(_))).
iso_case(reads('{,}'), error(syntax_error(_))).
iso_case(reads('[a]'), output('''.''(a,[])')).
iso_case(reads('[a,b|c]'), output('''.''(a,''.''(b,c))')).
iso_case(reads('[a|[]]'), output('''.''(a,[])')).
iso_case(reads('[a|[b]]'), output('''.''(a,''.''(b,[]))')).
iso_case(reads('[a|b,c]'), error(syntax_error(_))).
iso_case(reads('[a|b|c]'), error(syntax_error(_))).
iso_case(reads('[|a]'), error(syntax_error(_))).
iso_case(reads('[a|]'), error(syntax_error(_))).
iso_case(reads('[a,]'), error(syntax_error(_))).
iso_case(reads('[,]'), error(syntax_error(_))).
iso_case(reads('[a,|b]'), error(syntax_error(_))).
iso_case(reads('[(a,b)]'), output('''.''('',''(a,b),[])')).
iso_case(reads('''.''(a,b)'), output('''.''(a,b)')).
iso_case(reads('''.''(a)'), output('''.''(a)')).
iso_case(reads('!'), output('!')).
iso_case(reads(';'), output(';')).
iso_case(reads('!(a)'), output('!(a)')).
iso_case(reads(';(a,b)'), output(';(a,b)')).
iso_case(reads(';;'), error(syntax_error(_))).
iso_case(reads('!!'), error(syntax_error(_))).
iso_case(reads(','), error(syntax_error(_))).
iso_case(reads('|'), error(syntax_error(_))).
iso_case(reads(''',''(a,b)'), output(''',''(a,b)')).
iso_case(reads(',(a,b)'), error(syntax_error(_))).
iso_case(reads('''|''(a,b)'), output('''|''(a,b)')).
iso_case(reads('|(a,b)'), error(syntax_error(_))).
iso_case(reads('f('','',''|'')'), output('f('','',''|'')')).
iso_case(reads('f(|)'), error(syntax_error(_))).
iso_case(reads('(|)'), error(syntax_error(_))).
iso_case(reads('(,)'), error(syntax_error(_))).

% Priorities
iso_case(reads('1+2*3'), output('+(1,*(2,3))')).
iso_case(reads('1*2+3'), output('+(*(1,2),3)')).
iso_case(reads('1-2-3'), output('-(-(1,2),3)')).
iso_case(reads('2^3^4'), output('^(2,^(3,4))')).
iso_case(reads('2**3**4'), error(syntax_error(_))).
iso_case(reads('a=b=c'), error(syntax_error(_))).
iso_case(reads('a=(b=c)'), output('=(a,=(b,c))')).
iso_case(reads('a:-b:-c'), error(syntax_error(_))).
iso_case(reads('a:-b,c;d->e'), output(':-(a,;('',''(b,c),->(d,e)))')).
iso_case(reads(':- a'), output(':-(a)')).
iso_case(reads(':- :- a'), error(syntax_error(_))).
case(reads(':- :- a'), output(':-(:-(a))')).
iso_case(reads(':- a:-b'), error(syntax_error(_))).
iso_case(reads('?- a,b'), output('?-('',''(a,b))')).
iso_case(reads('a-->b,c'), output('-->(a,'',''(b,c))')).
iso_case(reads('a:b:c'), output(':(a,:(b,c))')).
iso_case(reads('a:b/2'), output(':(a,/(b,2))')).
iso_case(reads('\\+a'), output('\\+(a)')).
iso_case(reads('\\+ \\+a'), output('\\+(\\+(a))')).
iso_case(reads('\\+a,b'), output(''',''(\\+(a),b)')).
iso_case(reads('\\+a=b'), output('\\+(=(a,b))')).
iso_case(reads('\\+ (a,b)'), output('\\+('',''(a,b))')).
iso_case(reads('\\+(a,b)'), output('\\+(a,b)')).
iso_case(reads('a= \\+b'), error(syntax_error(_))).
case(reads('a= \\+b'), output('=(a,\\+(b))')).
iso_case(reads('a= \\b'), output('=(a,\\(b))')).
iso_case(reads('a=(\\+b)'), output('=(a,\\+(b))')).
iso_case(reads('- \\+a'), error(syntax_error(_))).
case(reads('- \\+a'), output('-(\\+(a))')).
iso_case(reads('\\ \\a'), output('\\(\\(a))')).
iso_case(reads('-a*b'), output('*(-(a),b)')).
iso_case(reads('1 rem 2'), output('rem(1,2)')).
iso_case(reads('1 rem(2)'), output('rem(1,2)')).
iso_case(reads('1 ''rem'' 2'), output('rem(1,2)')).
iso_case(reads('1=(2,3)'), output('=(1,'',''(2,3))')).
iso_case(reads('a is b+c'), output('is(a,+(b,c))')).
iso_case(reads('a div b mod c'), output('mod(div(a,b),c)')).
iso_case(reads('f(a:-b)'), error(syntax_error(_))).
case(reads('f(a:-b)'), output('f(:-(a,b))')).
iso_case(reads('f((a:-b))'), output('f(:-(a,b))')).
iso_case(reads('f(:-a)'), error(syntax_error(_))).
case(reads('f(:-a)'), output('f(:-(a))')).
iso_case(reads('f(a;b)'), error(syntax_error(_))).
case(reads('f(a;b)'), output('f(;(a,b))')).
iso_case(reads('f(a->b)'), error(syntax_error(_))).
case(reads('f(a->b)'), output('f(->(a,b))')).
iso_case(reads('f(\\+a)'), output('f(\\+(a))')).
iso_case(reads('[a:-b]'), error(syntax_error(_))).
case(reads('[a:-b]'), output('''.''(:-(a,b),[])')).
iso_case(reads('[a;b]'), error(syntax_error(_))).
case(reads('[a;b]'), output('''.''(;(a,b),[])')).
iso_case(reads('[a|b:-c]'), error(syntax_error(_))).
case(reads('[a|b:-c]'), output('''.''(a,:-(b,c))')).
iso_case(reads('[a|b=c]'), output('''.''(a,=(b,c))')).
iso_case(reads('(a|b)'), output('''|''(a,b)')).
iso_case(reads('f(a|b)'), error(syntax_error(_))).
case(reads('f(a|b)'), output('f(''|''(a,b))')).
iso_case(reads('[(a|b)]'), output('''.''(''|''(a,b),[])')).
iso_case(reads('{a|b}'), output('{}(''|''(a,b))')).
iso_case(reads('a '','' b'), output(''',''(a,b)')).
iso_case(reads('a ''|'' b'), output('''|''(a,b)')).
iso_case(reads('a b'), error(syntax_error(_))).
iso_case(reads('a+'), error(syntax_error(_))).
iso_case(reads('*a'), error(syntax_error(_))).
iso_case(reads('dynamic a'), error(syntax_error(_))).
case(reads('dynamic a'), output('dynamic(a)')).
iso_case(reads(':- dynamic a/1'), error(syntax_error(_))).
case(reads(':- dynamic a/1'), output(':-(dynamic(/(a,1)))')).

% Operators as atoms
iso_case(reads('-'), output('-')).
iso_case(reads('(-)'), output('-')).
iso_case(reads('f(-)'), output('f(-)')).
iso_case(reads('f(:-,-,*)'), output('f(:-,-,*)')).
iso_case(reads('f(;,''|'','';;'')'), output('f(;,''|'','';;'')')).
iso_case(reads('[-]'), output('''.''(-,[])')).
iso_case(reads('[:-,-|-]'), output('''.''(:-,''.''(-,-))')).
iso_case(reads('[:-|:-]'), output('''.''(:-,:-)')).
iso_case(reads('{-}'), output('{}(-)')).
iso_case(reads('{:-}'), output('{}(:-)')).
iso_case(reads('-(-)'), output('-(-)')).
iso_case(reads('- (-)'), output('-(-)')).
iso_case(reads('- -'), error(syntax_error(_))).
case(reads('- -'), output('-(-)')).
iso_case(reads('- - -'), error(syntax_error(_))).
case(reads('- - -'), output('-(-(-))')).
iso_case(reads('-(-(-))'), output('-(-(-))')).
iso_case(reads('\\+ -'), error(syntax_error(_))).
case(reads('\\+ -'), output('\\+(-)')).
iso_case(reads('- = -'), error(syntax_error(_))).
case(reads('- = -'), output('=(-,-)')).
iso_case(reads('(-)=(-)'), output('=(-,-)')).
iso_case(reads('(-)= -'), error(syntax_error(_))).
case(reads('(-)= -'), output('=(-,-)')).
iso_case(reads('- =(-)'), output('-(=(-))')).
iso_case(reads('* = *'), error(syntax_error(_))).
case(reads('* = *'), output('=(*,*)')).
iso_case(reads('[* = *]'), error(syntax_error(_))).
case(reads('[* = *]'), output('''.''(=(*,*),[])')).
iso_case(reads('* * *'), error(syntax_error(_))).
case(reads('* * *'), output('*(*,*)')).
iso_case(reads('(*)*(*)'), output('*(*,*)')).
iso_case(reads('a= -'), error(syntax_error(_))).
case(reads('a= -'), output('=(a,-)')).
iso_case(reads('a=mod'), error(syntax_error(_))).
case(reads('a=mod'), output('=(a,mod)')).
iso_case(reads('mod=a'), error(syntax_error(_))).
case(reads('mod=a'), output('=(mod,a)')).
iso_case(reads('mod(mod)'), output('mod(mod)')).
iso_case(reads('mod mod mod'), error(syntax_error(_))).
case(reads('mod mod mod'), output('mod(mod,mod)')).
iso_case(reads('(-,a)'), error(syntax_error(_))).
case(reads('(-,a)'), output(''',''(-,a)')).
iso_case(reads('(a,-)'), error(syntax_error(_))).
case(reads('(a,-)'), output(''',''(a,-)')).
iso_case(reads('- (a,b)'), output('-('',''(a,b))')).
iso_case(reads('-(a,b)'), output('-(a,b)')).
iso_case(reads('- =(a,b)'), output('-(=(a,b))')).
iso_case(reads('-[-]'), output('-(''.''(-,[]))')).
iso_case(reads('-{a}'), output('-({}(a))')).
iso_case(reads(''',''=a'), error(syntax_error(_))).
case(reads(''',''=a'), output('=('','',a)')).
iso_case(reads('[:- -c]'), error(syntax_error(_))).
case(reads('[:- -c]'), output('''.''(:-(-(c)),[])')).
iso_case(reads('[(:- -c)]'), output('''.''(:-(-(c)),[])')).

% Operators of equal priority
iso_case(reads(associative, 'fy 1 yf'), output('fy(yf(1))')).
iso_case(reads(associative, 'fy yf'), error(syntax_error(_))).
case(reads(associative, 'fy yf'), output('fy(yf)')).
iso_case(reads(associative, 'fy fy 1'), output('fy(fy(1))')).
iso_case(reads(associative, '1 yf yf'), output('yf(yf(1))')).
iso_case(reads(associative, 'fy 1 yfx 2'), output('fy(yfx(1,2))')).
iso_case(reads(associative, '1 xfy 2 yf'), output('xfy(1,yf(2))')).
iso_case(reads(associative, '1 xfy 2 yfx 3'), output('xfy(1,yfx(2,3))')).
iso_case(reads(associative, '1 yfx 2 xfy 3'), error(syntax_error(_))).
iso_case(reads(associative, '1 yfx fy 2'), error(syntax_error(_))).
case(reads(associative, '1 yfx fy 2'), output('yfx(1,fy(2))')).
iso_case(reads(associative, '1 xfy fy 2'), output('xfy(1,fy(2))')).
iso_case(reads(associative, '1 yf xfy 2'), error(syntax_error(_))).
iso_case(reads(associative, '1 yf yfx 2'), output('yfx(yf(1),2)')).
iso_case(reads(non_associative, 'fx fx 1'), error(syntax_error(_))).
case(reads(non_associative, 'fx fx 1'), output('fx(fx(1))')).
iso_case(reads(non_associative, '1 xf xf'), error(syntax_error(_))).
iso_case(reads(non_associative, 'fx 1 xf'), error(syntax_error(_))).
iso_case(reads(non_associative, 'fx 1 xfx 2'), error(syntax_error(_))).
iso_case(reads(non_associative, '1 xfx 2 xf'), error(syntax_error(_))).
iso_case(reads(non_associative, 'fx (1 xf)'), output('fx(xf(1))')).

% Atoms with two meanings
iso_case(reads(prefix_and_postfix, 'f f 0'), output('f(f(0))')).
iso_case(reads(prefix_and_postfix, '0 f f'), output('f(f(0))')).
iso_case(reads(prefix_and_postfix, 'f 0 f'), output('f(f(0))')).
iso_case(reads(prefix_and_postfix, 'f f'), error(syntax_error(_))).
case(reads(prefix_and_postfix, 'f f'), output('f(f)')).
iso_case(reads(prefix_and_infix, '1 p p p 2'), error(syntax_error(_))).
case(reads(prefix_and_infix, '1 p p p 2'), output('p(1,p(p(2)))')).
iso_case(reads(prefix_and_infix, 'p 1 p 2'), output('p(p(1,2))')).

% Numbers beside letters
iso_case(reads(letters, '1e'), output('e(1)')).
iso_case(reads(letters, '1e-9'), output('-(e(1),9)')).
case(reads(letters, '1e-9'), output('1.0e-9')).
iso_case(reads(letters, '1.0e'), output('e(1.0)')).
iso_case(reads(letters, '1.0e-9'), output('1.0e-9')).
iso_case(reads(letters, '1.0e- 9'), output('-(e(1.0),9)')).
iso_case(reads(letters, '0bop 2'), output('bop(0,2)')).
iso_case(reads(letters, '0b 2'), output('b(0,2)')).
iso_case(reads(letters, '0o 8'), output('o(0,8)')).
iso_case(reads(letters, '0x 1'), output('x(0,1)')).
iso_case(reads(letters, '0xo 2'), output('xo(0,2)')).
iso_case(reads(nameless, '0''''1'), output('''''(0,1)')).
case(reads(nameless, '0''''1'), error(syntax_error(_))).
iso_case(reads(nameless, '0 ''''1'), output('''''(0,1)')).

% The built-ins that write terms, and their options.

portray(secret(_)) :- write('<hidden>').
portray(boxed(X)) :- write('<'), print(X), write('>').
portray(declined) :- write(lost), fail.

% The family
case(write(['A', 'b c'+'$VAR'(1)]), output('[A,b c+B]')).
case(writeln('A'), output('A\n')).
case(write(''), output('')).
case(write(- 1), output('-1')).
case(write_canonical(['A', '$VAR'(1)]), output('''.''(''A'',''.''(''$VAR''(1),[]))')).
case(display('A'+1), output('+(A,1)')).
case(write(_, a), error(instantiation_error)).
case(write(1, a), error(domain_error(stream_or_alias, 1))).
case(write(user_input, a), error(permission_error(output, stream, user_input))).
case((term_to_atom(f(X, _, X), A), term_to_atom(T, A)), true(T =@= f(Y, _, Y))).

% Numbers, strings and characters
case(writeq([0.1, 1.0e14, 1.0e15, 1.0e100, 0.0001, 0.00001, -0.0, 5.0e-324]),
     output('[0.1,100000000000000.0,1.0e+15,1.0e+100,0.0001,1.0e-5,-0.0,5.0e-324]')).
case((X is 0.1 + 0.2, writeq(X)), output('0.30000000000000004')).
case(writeq([1.0Inf, -1.0Inf, 1.5NaN]), output('[1.0Inf,-1.0Inf,1.5NaN]')).
case((X is -(10^20), writeq(1-X)), output('1- -100000000000000000000')).
case((X is 10^20, writeq(-(X))), output('- (100000000000000000000)')).
case((atom_string('a"b\'\n', S), writeq(S), write(S)), output('"a""b''\\n"a"b''\n')).
case(writeq('\0\\e\x7F\\xA0\'), output('''\\0\\\\33\\\\177\\\\xa0\\''')).
case(writeq([été, 'Été', 日本, →, 'a→', '“']), output('[été,''Été'',日本,→,''a→'',''“'']')).

% Operators that are extensions
case(writeq(dynamic(a/1)), output('dynamic a/1')).
iso_case(writeq(dynamic(a/1)), output('dynamic(a/1)')).
case(writeq(dynamic(-a)), output('dynamic (-a)')).
case(writeq([mode(a), mode-a]), output('[mode(a),mode-a]')).

% Options
case(write_term(['A', '$VAR'(0), 1+2], []), output('[A,$VAR(0),1+2]')).
case(write_term({1+2}, [ignore_ops(true)]), output('{}(+(1,2))')).
case(write_term('$VAR'(27), [numbervars(true), ignore_ops(true)]), output('B1')).
case(write_term('A', [quoted(true), quoted(false)]), output('A')).
case(write_term(f(X, Y, X), [variable_names(['A'=X, 'B'=X, 'C'=Y, 'D'=1])]), output('f(A,C,A)')).
case(write_term(f([a, b], (c, d)), [spacing(next_argument)]), output('f([a, b], (c, d))')).
case(write_term((a, b), [priority(999)]), output('(a,b)')).
case(write_term(-, [priority(699)]), output('(-)')).
case(write_term(a, [fullstop(true)]), output('a. ')).
case(write_term(+, [fullstop(true), nl(true)]), output('+ .\n')).
case(write_term(f(g(h(i))), [max_depth(2)]), output('f(g(...))')).
case(write_term([1, 2, 3, 4, 5], [max_depth(4)]), output('[1,2,3|...]')).
case(write_term([1, 2, 3], [max_depth(4)]), output('[1,2,3]')).
case(write_term(a, _), error(instantiation_error)).
case(write_term(a, [quoted(true)|_]), error(instantiation_error)).
case(write_term(a, [_]), error(instantiation_error)).
case(write_term(a, [quoted(_)]), error(instantiation_error)).
case(write_term(a, 2), error(type_error(list, 2))).
case(write_term(a, [foo]), error(domain_error(write_option, foo))).
case(write_term(a, [quoted(yes)]), error(domain_error(write_option, quoted(yes)))).
case(write_term(a, [max_depth(-1)]), error(domain_error(write_option, max_depth(-1)))).
case(write_term(a, [priority(1201)]), error(domain_error(write_option, priority(1201)))).
case(write_term(a, [variable_names(_)]), error(instantiation_error)).
case(write_term(a, [variable_names([_=_])]), error(instantiation_error)).
case(write_term(a, [variable_names(x)]), error(domain_error(write_option, variable_names(x)))).
case(write_term(a, [variable_names([1=_])]), error(domain_error(write_option, _))).

% portray/1
case(print(f(secret(1), ['A', secret(2)|secret(3)])),
     output('f(<hidden>,[''A'',<hidden>|<hidden>])')).
case(print(boxed(secret(1))), output('<<hidden>>')).
case(print(declined+'$VAR'(0)), output('declined+A')).
case(writeq(secret(1)), output('secret(1)')).

% Cyclic terms
case((X = f(X), term_to_atom(X, A), term_to_atom(T, A)), true(T =@= @(V, [V=f(V)]))).
case((X = [a|X], term_to_atom(g(X), A), term_to_atom(T, A)), true(T =@= @(g(V), [V=[a|V]]))).
case((X = f(X), write_term(X, [max_depth(3)])), output('f(f(f(...)))')).
case((X = X+1, write_term(-X, [max_depth(3), portray(true)])), output('- (... + ... +1)')).
case((X = [secret(1)|X], with_output_to(atom(A), print(X))), true(sub_atom(A, _, _, _, hidden))).

% A variable that was bound to its name
case(write(f('$VAR'('Foo'), '$VAR'('_'), '$VAR'(foo))), output('f(Foo,_,$VAR(foo))')).
case(print(f('$VAR'('Foo'), 'Foo')), output('f(Foo,\'Foo\')')).
case(writeq('$VAR'('Foo')), output('\'$VAR\'(\'Foo\')')).
iso_case(write('$VAR'('Foo')), output('$VAR(Foo)')).

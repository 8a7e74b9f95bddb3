% format/1,2,3.

:- multifile(user:portray/1).
:- dynamic(user:portray/1).

portray(secret(_)) :- write(hidden).

greet :- write(hello).

% Terms and text
case(format("plain"), output(plain)).
case(format('~w ~q', ['A b', 'A b']), output('A b \'A b\'')).
case(format([~, w], hello), output(hello)).
case(format('~w', a:b), output('a:b')).
case(format('~w', [[a, b]]), output('[a,b]')).
case(format('~w ~q', ['$VAR'(1), '$VAR'(2)]), output('B C')).
case(format('~k', [1 + 'A']), output('+(1,\'A\')')).
case(format('~p ~p', ['A', f(secret(1))]), output('\'A\' f(hidden)')).
case(format('~W', [1 + 'A', [quoted(true), ignore_ops(true)]]), output('+(1,\'A\')')).
case(format('~a~a~a~a', [a, 1, [], "bc"]), output('a1[]bc')).
case(format('~s~s~s', ["ab", [c], []]), output(abc)).
case(format('~c~3c~*c', [0'a, 0'b, 2, 0'c]), output(abbbcc)).
case(format('~i~w~~', [a, b]), output('b~')).
case(format('a~n~2nb~0n', []), output('a\n\n\nb')).
case(format('~Na~N~N', []), output('a\n')).
case((write(a), format('~Nb')), output('a\nb')).

% Numbers
case(format('~d ~d', [-12, 1 + 1]), output('-12 2')).
case(format('~2d ~2d ~0d', [1234, -5, 7]), output('12.34 -0.05 7')).
case(format('~D ~D ~2D', [999, -1000, 123456789]), output('999 -1,000 1,234,567.89')).
case(format('~D', [100000000000000000000]), output('100,000,000,000,000,000,000')).
case(format('~I ~2I', [1000000, 10000]), output('1_000_000 1_00_00')).
case(format('~f ~2f ~0f ~1f', [1.5, 3.14159, 2.7, -0.25]), output('1.500000 3.14 3 -0.2')).
case(format('~2f ~0f ~2f', [3, 3, 1 / 4.0]), output('3.00 3 0.25')).
case(format('~1f', [123456789012345678901234567891]), output('123456789012345678901234567891.0')).
case(format('~20f', [0.1]), output('0.10000000000000000555')).
case(format('~e ~2e ~g ~g', [1, 12345.678, 0.1, 1.0e20]),
     output('1.000000e+00 1.23e+04 0.1 1e+20')).
case(format('~2r ~16r ~16R ~r', [5, 255, -255, 8]), output('101 ff -FF 10')).
case(format('~16r', [18446744073709551616]), output('10000000000000000')).

% Columns
case(format('~w~6|~w', [ab, c]), output('ab    c')).
case(format('~t~w~6|', [ab]), output('    ab')).
case(format('~t~w~t~7|!', [ab]), output('  ab   !')).
case(format('~ta~tb~t~10|c', []), output('  a   b   c')).
case(format('~`-t~5|', []), output(-----)).
case(format('~w~`.t~w~8|', [a, 1]), output('a......1')).
case(format('~|~`0t~d~3+', [7]), output('007')).
case(format('~*t~*|', [0'x, 3]), output(xxx)).
case(format('a~+b~+c', []), output('a       b       c')).
case(format('abcdef~3|x~4+y', []), output('abcdefx   y')).
case(format('a~3+b~nc~3+d', []), output('a  b\nc  d')).
case(format('a\tb~12|c', []), output('a\tb   c')).
case(format('\xE9\~`\xB7\t~3|', []), output('\xE9\\xB7\\xB7\')).
case((write(abc), format('~t~w~6|', [d])), output('abc  d')).
case(format('~t~p~8|', [secret(1)]), output('  hidden')).

% Goals
case(format('<~@>', [greet]), output('<hello>')).
case(format('~t~@~7|', [format('~w', [in])]), output('     in')).
case(format('~@', [fail]), false).
case(format(atom(_), '~@', [X = 1]), true(var(X))).
case(format('~@', [throw(ball(f(x)))]), throws(ball(f(x)))).
case((catch(format('~@', [throw(x)]), x, true), write(after)), output(after)).
case((numlist(1, 3, L), format(atom(A), '~@~w', [garbage_collect, L])), true(A == '[1,2,3]')).
case((open_null_stream(S), format(S, '~@a', [close(S)])), error(existence_error(stream, _))).

% Where it goes
case(format(atom(A), '~w', [1]), det(A == '1')).
case(format(string(S), a, []), true((string(S), atom_string(a, S)))).
case(format(codes(Cs), ab, []), true(Cs == "ab")).
case(format(codes(Cs, T), a, []), true(Cs == [0'a|T])).
case(format(chars(Cs), ab, []), true(Cs == [a, b])).
case((current_output(S), format(S, '~w', [a])), output(a)).

% Errors
case(format(_, []), error(instantiation_error)).
case(format(f(x), []), error(type_error(text, f(x)))).
case(format(_, a, []), error(instantiation_error)).
case(format(user_input, a, []), error(permission_error(output, stream, user_input))).
case(format('~w', []), error(format('not enough arguments'))).
case(format(a, [b]), error(format('too many arguments'))).
case(format('~z', [a]), error(format('unknown directive ~z'))).
case(format('a~', []), error(format(_))).
case(format('~99999999999999999999c', [0'a]), error(format(_))).
case(format('~d', [1.0]), error(type_error(integer, 1.0))).
case(format('~d', [a]), error(type_error(integer, a))).
case(format('~d', [_]), error(instantiation_error)).
case(format('~f', [a]), error(type_error(evaluable, a/0))).
case(format('~a', [f(x)]), error(type_error(atomic, f(x)))).
case(format('~c', [-1]), error(representation_error(character_code))).
case(format('~*c', [-1, 0'a]), error(domain_error(not_less_than_zero, -1))).
case(format('~37r', [1]), error(domain_error(radix, 37))).
case(catch(format('half ~d', [a]), _, true), output('')).

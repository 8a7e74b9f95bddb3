% The cases on which GNU Prolog is known to differ: explained(Topic, Goal) covers each case whose
% goal is an instance of Goal. docs/conformance.md gives the reason for each topic.

explained(float_overflow, _ is 1.0e308 * 10).
explained(float_overflow, _ is 1.0e308 + 1.0e308).
explained(float_overflow, _ is 1.0e308 / 0.1).
explained(float_overflow, _ is 10.0 ** 400).
explained(float_overflow, _ is exp(1000)).

explained(undefined_result, _ is -2 ** 0.5).
explained(undefined_result, _ is -8 ** 0.5).
explained(undefined_result, _ is -2 ^ 0.5).
explained(undefined_result, _ is 0.0 ** -1).
explained(undefined_result, _ is 0 ^ -1).
explained(undefined_result, _ is 0.0 / 0.0).
explained(undefined_result, _ is log(0)).
explained(undefined_result, _ is log(0.0)).
explained(undefined_result, _ is log(-1)).
explained(undefined_result, _ is log(-1.0)).
explained(undefined_result, _ is sqrt(-1)).
explained(undefined_result, _ is sqrt(-1.0)).
explained(undefined_result, _ is asin(2)).
explained(undefined_result, _ is acos(1.5)).
explained(undefined_result, _ is atan2(0, 0)).
explained(undefined_result, _ is atan2(0, 0.0)).

explained(negative_exponent, _ is 2 ^ -1).
explained(rounding, values([round(2.5)|_], _)).
explained(unbounded, current_prolog_flag(bounded, _)).

explained(comment_before_number, number_chars(_, [/, *|_])).
explained(comment_before_number, number_chars(_, ['%'|_])).

explained(predicate_indicator, current_predicate(0/dog)).
explained(predicate_indicator, current_predicate(dog/a)).
explained(predicate_indicator, current_predicate(3/3)).
explained(retractall_creates, (retractall(t4(_)), t4(_))).
explained(directive_as_goal, dynamic(_)).

explained(open_refused, open(/, read, _)).
explained(open_refused, open('/dev/null', read, _, [reposition(true)])).
explained(open_refused, (file_with(_, _), open(_, append, _, [reposition(true)]))).
explained(closed_stream, (closed(S), current_input(S))).
explained(standard_streams, (stream_property(_, alias(user_input)), member(_, _), _)).
explained(standard_streams, (stream_property(_, alias(user_output)), stream_property(_, mode(_)))).
explained(two_errors, set_stream_position(user_input, _)).

explained(back_quotes, reads('`a`')).
explained(float_digits, reads(letters, '1.0e-9')).
explained(error_context, contents('a = - . b.', _)).
explained(error_context, contents('f(a;c). b.', _)).
explained(space_after_parenthesis, rewrites('f(a) is b')).
explained(space_after_parenthesis, rewrites('(a,b) rem c')).
explained(space_after_parenthesis, rewrites('(mod) mod (mod)')).
explained(space_after_parenthesis, rewrites(associative, 'yfx(fy(1),2)')).
explained(space_after_parenthesis, rewrites(associative, 'yfx(xfy(1,2),3)')).
explained(space_after_parenthesis, rewrites(associative, 'xfy(yf(1),2)')).

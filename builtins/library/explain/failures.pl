% Why a goal fails (Read and Dyer, "TLOG -- Yet Another Logic System in Lisp?"). The search is gone
% through again, left to right. An attempt ends at a goal that has no answer at all and no clause to
% try; the failures that only follow from that one are not reported.
%
% Each goal has a shadow, in which bindings are tagged with their origin; see origins.pl.

:- dynamic(logged_failure/4).           % Log, Number, Lines, Count
:- dynamic(logged_cut/2).               % Log, Place

%! why_not(:Goal)
%  Shows where each attempt to prove Goal fails: the goal, the symbols that clash, and the goals
%  that made those bindings. It stops after 20 different failures.
why_not(Goal) :- why_not(Goal, 20).

%! why_not(:Goal, +Limit)
%  As why_not/1, but it stops after Limit different failures.
why_not(Goal, Limit) :-
    must_be_goal(Goal, why_not/1),
    must_be(positive_integer, Limit),
    statistics(inferences, Now),
    Log = log(Now, Limit),
    '$plainly'(call_cleanup(\+ \+ explain_failure(Goal, Log), forget_log(Log))).

forget_log(Log) :- retractall(logged_failure(Log, _, _, _)), retractall(logged_cut(Log, _)).

explain_failure(Goal, Log) :-
    text_of(Goal, Text),
    copy_term_nat(Goal, Shadow),
    Error = error(_, _),
    Site = site(user, query, [], 0, Log),
    catch(catch(( attempt_opaque(Goal, Shadow, Site) -> End = answer ; End = failure ),
                '$stop_search'(End), true),
          Error, End = Error),
    (   End == answer
    ->  text_of(Goal, Answer),
        format('~NIt does not fail: ~w is true.~n', [Answer])
    ;   show_failures(Text, End, Log)
    ).

% The limit on failures also bounds the attempts, and the depth of the search.
patience(log(_, Limit), Most) :- Most is 500 * Limit.

attempts_logged(Log, Total) :-
    findall(Count, logged_failure(Log, _, _, Count), Counts),
    sum_list(Counts, Total).

show_failures(Text, End, Log) :-
    attempts_logged(Log, Total),
    plural(Total, attempt, Attempts),
    (   End == failure -> format('~N~w fails after ~w.~n', [Text, Attempts])
    ;   Total > 0 -> format('~N~w has no proof in its first ~w.~n', [Text, Attempts])
    ;   true
    ),
    findall(Number-Lines-Count, logged_failure(Log, Number, Lines, Count), Unsorted),
    msort(Unsorted, Failures),
    forall(member(Number-[First|Lines]-Count, Failures),
           (   format('~d. ~w', [Number, First]),
               ( Count > 1 -> format(' (~d times)~n', [Count]) ; nl ),
               forall(member(Line, Lines), format('     ~w~n', [Line]))
           )),
    forall(( logged_cut(Log, Place), where_text(Place, Where) ),
           format('The cut in ~w ruled out any other attempts.~n', [Where])),
    show_end(End).

show_end(failure).
show_end(limit) :- format('The search was stopped there; why_not/2 takes a higher limit.~n').
show_end(too_deep(Depth, Text, Where)) :-
    format('~NThe search was stopped ~D calls deep, at ~w in ~w.~n', [Depth, Text, Where]),
    format('The recursion may be endless; if not, why_not/2 takes a higher limit.~n').
show_end(error(Formal, Context)) :- throw(error(Formal, Context)).

% The search. A site is site(Module, Place, Names, Depth, Log). Within a condition, where a failure
% ends no attempt, Log is quiet(Log).

quietly(site(Module, Place, Names, Depth, Log), site(Module, Place, Names, Depth, Quiet)) :-
    ( Log = quiet(_) -> Quiet = Log ; Quiet = quiet(Log) ).

% Backtracking into a cut throws, and the innermost catcher still running is the cut's own.
attempt_opaque(Goal, Shadow, Site) :- catch(attempt(Goal, Shadow, Site), '$backtracked_cut', fail).

attempt(Goal, _, _) :- var(Goal), !, throw(error(instantiation_error, context(call/1, _))).
attempt(Goal, Tagged, Site) :-
    shadow_of(Goal, Tagged, Shadow),
    attempt_control(Goal, Shadow, Site).

attempt_control(true, _, _) :- !.
attempt_control(!, _, Site) :- !, ( true ; note_cut(Site), throw('$backtracked_cut') ).
attempt_control((A, B), (SA, SB), Site) :-
    !,
    attempt(A, SA, Site),
    attempt(B, SB, Site).
attempt_control((Either ; Or), (Tagged ; SOr), Site) :-
    !,
    shadow_of(Either, Tagged, SEither),
    quietly(Site, Quiet),
    (   nonvar(Either), Either = (If -> Then), SEither = (SIf -> SThen)
    ->  ( attempt_opaque(If, SIf, Quiet) -> Branch = Then-SThen ; Branch = Or-SOr )
    ;   nonvar(Either), Either = (If *-> Then), SEither = (SIf *-> SThen)
    ->  ( attempt_opaque(If, SIf, Quiet) *-> Branch = Then-SThen ; Branch = Or-SOr )
    ;   ( Branch = Either-SEither ; Branch = Or-SOr )
    ),
    Branch = Goal-Shadow,
    attempt(Goal, Shadow, Site).
attempt_control((If -> Then), (SIf -> SThen), Site) :-
    !,
    ( attempt_opaque(If, SIf, Site) -> attempt(Then, SThen, Site) ).
attempt_control((If *-> Then), (SIf *-> SThen), Site) :-
    !,
    attempt_opaque(If, SIf, Site),
    attempt(Then, SThen, Site).
attempt_control(Module:Goal, _:Shadow, site(_, Place, Names, Depth, Log)) :-
    atom(Module),
    !,
    attempt(Goal, Shadow, site(Module, Place, Names, Depth, Log)).
attempt_control(Goal, Shadow, Site) :- attempt_call(Goal, Shadow, Site).

attempt_call(Goal, Shadow, Site) :-
    Site = site(Module, Place, _, _, _),
    (   callable(Goal), '$program_clauses'(Module, Goal, Clauses)
    ->  as_received(Module, Goal, Goal, Received),
        as_received(Module, Goal, Shadow, SReceived),
        catch(attempt_clauses(Clauses, Received, SReceived, Site), '$backtracked_cut', fail)
    ;   Goal = catch(Inner, Catcher, Recovery), Shadow = catch(SInner, _, SRecovery)
    ->  catch(attempt_opaque(Inner, SInner, Site), Ball,
              (   Ball \= '$stop_search'(_), Ball = Catcher
              ->  attempt_opaque(Recovery, SRecovery, Site)
              ;   throw(Ball)
              ))
    ;   unwrapped(Goal, Module, Inner)
    ->  inner_shadow(Goal, Shadow, Module, Inner, SInner),
        attempt_opaque(Inner, SInner, Site)
    ;   mapped_lists(Module, Goal, Closure, Lists)
    ->  catch_up(Shadow, Goal, by(Goal, Place)),
        Shadow =.. [_, SClosure|SLists],
        attempt_each(Lists, SLists, Closure, SClosure, Site)
    ;   counterexample(Goal, Inner, Format, Parts)
    ->  attempt_negation(Inner, Format, Parts, Goal, Shadow, Site)
    ;   attempt_builtin(Goal, Shadow, Site)
    ).

attempt_each([[]|_], _, _, _, _) :- !.
attempt_each(Lists, SLists, Closure, SClosure, Site) :-
    maplist(list_parts, Lists, Heads, Tails),
    maplist(shadow_list_parts, SLists, SHeads, STails),
    Call =.. [call, Closure|Heads],
    SCall =.. [call, SClosure|SHeads],
    attempt_call(Call, SCall, Site),
    attempt_each(Tails, STails, Closure, SClosure, Site).

% Goal is false if Inner has an answer, and Format with Parts then says why.
counterexample(\+ Inner, Inner, '~w is true', [Inner]).
counterexample(forall(Condition, Action), (Condition, \+ Action), '~w is true, but ~w is not',
               [Condition, Action]).

attempt_negation(Inner, Format, Parts, Goal, Shadow, Site) :-
    Site = site(Module, _, Names, _, _),
    findall(Line,
            (   once(Module:Inner),
                findall(Text, ( member(Part, Parts), text_of(Part, Names, Text) ), Texts),
                format(string(Line), Format, Texts)
            ),
            Lines),
    (   Lines == []
    ->  true
    ;   report(Goal, Site, false_lines(Goal, Shadow, Site, Lines))
    ).

% The arguments keep their tags; what says which goal is meant must be seen through.
inner_shadow(Goal, Shadow, Module, Inner, SInner) :-
    Goal =.. [Name, First|_],
    Shadow =.. [Name, Tagged|Others],
    untagged_closure(First, Tagged, Plain),
    Untagged =.. [Name, Plain|Others],
    ( unwrapped(Untagged, Module, SInner) -> true ; copy_term_nat(Inner, SInner) ).

untagged_closure(Closure, Tagged, Plain) :-
    shadow_of(Closure, Tagged, Shadow),
    (   nonvar(Closure), Closure = Module:Inner, Shadow = _:SInner
    ->  untagged_closure(Inner, SInner, Rest), Plain = Module:Rest
    ;   Plain = Shadow
    ).

attempt_clauses(Clauses, Goal, Shadow, Site) :-
    Site = site(_, Caller, _, Depth, Log),
    check_depth(Goal, Site),
    Deeper is Depth + 1,
    (   member(Clause, Clauses),
        '$clause_source'(Clause, source(Module, Goal, Body, Names, Place))
    *-> '$clause_source'(Clause, source(_, SHead, SBody, _, _)),
        follow_unification(Goal, Shadow, written(Caller), SHead, by(Goal, Place)),
        attempt(Body, SBody, site(Module, Place, Names, Deeper, Log))
    ;   report(Goal, Site, unmatched_lines(Clauses, Goal, Shadow, Site))
    ).

check_depth(Goal, site(_, Place, Names, Depth, Log)) :-
    ( Log = quiet(Own) -> true ; Own = Log ),
    patience(Own, Most),
    (   Depth < Most
    ->  true
    ;   text_of(Goal, Names, Text),
        where_text(Place, Where),
        throw('$stop_search'(too_deep(Depth, Text, Where)))
    ).

attempt_builtin(Goal, Shadow, Site) :-
    Site = site(Module, Place, _, _, _),
    (   call(Module:Goal)
    *-> (   Shadow = (Left = Right)
        ->  follow_unification(Goal, Left, by(Goal, Place), Right, by(Goal, Place))
        ;   catch_up(Shadow, Goal, by(Goal, Place))
        )
    ;   report(Goal, Site, false_lines(Goal, Shadow, Site))
    ).

% Reports

% Notes the failure, and fails. Describe gives a verdict, and lines of detail.
report(Goal, site(_, Place, Names, _, Log), Describe) :-
    Log = log(_, Limit),
    call(Describe, Verdict, Details),
    text_of(Goal, Names, Text),
    where_text(Place, Where),
    format(string(First), '~w ~w, in ~w', [Text, Verdict, Where]),
    Lines = [First|Details],
    (   retract(logged_failure(Log, Number, Lines, Count))
    ->  More is Count + 1
    ;   findall(x, logged_failure(Log, _, _, _), Known),
        length([_|Known], Number),
        ( Number > Limit -> throw('$stop_search'(limit)) ; More = 1 )
    ),
    assertz(logged_failure(Log, Number, Lines, More)),
    attempts_logged(Log, Attempts),
    % A search may also meet the same few failures for ever.
    patience(Log, Most),
    Attempts >= Most,
    throw('$stop_search'(limit)).

note_cut(site(_, Place, _, _, Log)) :-
    ( ( Log = quiet(_) ; logged_cut(Log, Place) ) -> true ; assertz(logged_cut(Log, Place)) ).

where_text(query, 'the query') :- !.
where_text(Place, Text) :- place_text(Place, Text).

unmatched_lines([], _, _, _, 'has no clauses', []) :- !.
unmatched_lines(Clauses, Goal, Shadow, site(_, Caller, Names, _, _), 'matches no clause', Lines) :-
    catch_up(Shadow, Goal, unknown),
    findall(Own-Other,
            (   member(Clause, Clauses),
                '$clause_source'(Clause, source(_, Head, _, _, Place)),
                match(Shadow, written(Caller), Head, head(Place), Clash),
                clash_texts(Clash, Names, Place, Own, Other)
            ),
            Clashes),
    pairs_keys(Clashes, Keys),
    list_to_set(Keys, Symbols),
    maplist(clash_line(Clashes), Symbols, Lines).

clash_texts(none, _, Place, 'a constraint', Text) :-
    place_text(Place, Where),
    format(atom(Text), 'the head at ~w', [Where]).
clash_texts(clash(Left, LeftOrigin, Right, RightOrigin), Names, Place, Own, Other) :-
    % What the goal brought comes first. A repeated variable of the head makes both sides its.
    (   LeftOrigin = head(_)
    ->  symbol_text(Right, RightOrigin, Names, Own), symbol_text(Left, LeftOrigin, Names, Other)
    ;   symbol_text(Left, LeftOrigin, Names, Own),
        symbol_text(Right, RightOrigin, Names, Text),
        (   RightOrigin = head(_)
        ->  Other = Text
        ;   place_text(Place, Where),
            format(atom(Other), '~w, which ~w wants to be the same', [Text, Where])
        )
    ).

clash_line(Clashes, Symbol, Line) :-
    findall(Other, member(Symbol-Other, Clashes), Others),
    (   Others = [A, B, C, _, _|More]
    ->  length([_, _|More], Count),
        format(atom(Listed), '~w, ~w, ~w and ~d more', [A, B, C, Count])
    ;   atomic_list_concat(Others, ', ', Listed)
    ),
    format(string(Line), '~w clashes with ~w', [Symbol, Listed]).

false_lines(Goal, Shadow, Site, First, Verdict, Lines) :-
    false_lines(Goal, Shadow, Site, Verdict, Rest),
    append(First, Rest, Lines).

false_lines(Goal, _, _, 'is forbidden by a constraint', []) :-
    Goal = (_ = _),
    \+ \+ ( copy_term_nat(Goal, Left = Right), Left = Right ),
    term_attvars(Goal, [_|_]),
    !.
false_lines(Goal, Shadow, site(_, Place, Names, _, _), 'is false', Lines) :-
    catch_up(Shadow, Goal, unknown),
    (   Shadow = (Left = Right),
        findall(Line,
                (   match(Left, written(Place), Right, written(Place), clash(A, FromA, B, FromB)),
                    symbol_text(A, FromA, Names, TextA),
                    symbol_text(B, FromB, Names, TextB),
                    format(string(Line), '~w clashes with ~w', [TextA, TextB])
                ),
                Lines),
        Lines \== []
    ->  true
    ;   tagged_parts(Goal, Shadow, Parts),
        findall(Line,
                (   member(Value-Origin, Parts),
                    text_of(Value, Names, Text),
                    origin_text(Origin, Names, From),
                    format(string(Line), '~w is ~w', [Text, From])
                ),
                All),
        list_to_set(All, Lines)
    ).

symbol_text(Symbol, Origin, Names, Text) :-
    ( Symbol == '$list'(cell) -> Shown = '[_|_]' ; term_text(Symbol, [], Shown) ),
    (   Origin = head(Place)
    ->  place_text(Place, Where), format(atom(Text), '~w at ~w', [Shown, Where])
    ;   origin_text(Origin, Names, From), format(atom(Text), '~w (~w)', [Shown, From])
    ).

origin_text(unknown, _, 'bound by a constraint').
origin_text(written(query), _, 'from the query') :- !.
origin_text(written(Place), _, Text) :-
    place_text(Place, Where),
    format(atom(Text), 'written in ~w', [Where]).
origin_text(by(Goal, Place), Names, Text) :-
    text_of(Goal, Names, Binder),
    where_text(Place, Where),
    format(atom(Text), 'bound by ~w in ~w', [Binder, Where]).

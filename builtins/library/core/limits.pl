% Running a goal within a limit.

:- meta_predicate((
       call_with_depth_limit(0, +, -), call_with_inference_limit(0, +, -),
       call_with_time_limit(+, 0))).

%! call_with_depth_limit(:Goal, +Limit, -Result)
%  Calls Goal, in which a call of the program that is nested deeper than Limit fails. With each
%  answer Result is the deepest level reached. If Goal fails after such a call, the result is
%  depth_limit_exceeded. As that depends on every branch, Goal runs chronologically.
call_with_depth_limit(Goal, Limit, Result) :-
    '$expect_integer'(Limit, call_with_depth_limit/3),
    '$plainly'('$within_depth'(Goal, Limit, Result)).

'$within_depth'(Goal, Limit, Result) :-
    Record = deepest(0),
    (   '$limit_depth'(Limit, Record, Saved, Strategy),
        '$switch_strategy'(Strategy, Outer),
        call(Goal),
        '$switch_strategy'(Outer, _),
        '$restore_depth_limit'(Saved),
        arg(1, Record, Deepest),
        Result is max(1, min(Deepest, Limit))
    ;   arg(1, Record, Deepest),
        Deepest > Limit,
        Result = depth_limit_exceeded
    ).

%! call_with_inference_limit(:Goal, +Limit, -Result)
%  Calls Goal, but gives up after Limit calls. Result is ! if Goal left no choice point, true if it
%  did, and inference_limit_exceeded if it gave up. Each answer has the whole limit anew.
call_with_inference_limit(Goal, Limit, Result) :-
    '$expect_integer'(Limit, call_with_inference_limit/3),
    '$get_inference_limit'(Outer),
    catch('$within_inferences'(Goal, Limit, Outer, Outcome), inference_limit_exceeded,
          '$inferences_ran_out'(Outcome)),
    Result = Outcome.

'$within_inferences'(Goal, Limit, Outer, Outcome) :-
    Record = limit(_),
    '$renew_inferences'(Record, Limit, Outer),
    '$set_inference_limit'(Record),
    call_cleanup(Goal, Finished = true),
    '$set_inference_limit'(Outer),
    (   Finished == true
    ->  Outcome = !
    ;   (   Outcome = true
        ;   '$renew_inferences'(Record, Limit, Outer),
            fail
        )
    ).

% If it was an outer limit that ran out, the machine throws again at the next call.
'$inferences_ran_out'(inference_limit_exceeded) :- '$poll'.

%! call_with_time_limit(+Seconds, :Goal)
%  Calls Goal once, and throws time_limit_exceeded if that takes longer than Seconds of real time.
call_with_time_limit(Seconds, Goal) :-
    '$start_time_limit'(Seconds, Outer),
    once(Goal),
    '$restore_time_limit'(Outer).

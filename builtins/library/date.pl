% Dates in the Gregorian calendar, with SWI-Prolog's names.
%
% A stamp counts seconds as get_time/1 does. A date is date(Year, Month, Day), or date(Year, Month,
% Day, Hour, Minute, Second, Offset, Zone, IsSummerTime), where Offset is in seconds west of
% Greenwich and the last two are - if they are not known.

:- module(date, [
       stamp_date_time/3, date_time_stamp/2, date_time_value/3, day_of_the_week/2, format_time/3,
       format_time/4]).

%! stamp_date_time(+Stamp, -Date, +Zone)
%  Date is date(Year, Month, Day, Hour, Minute, Second, Offset, Name, IsSummerTime) for a stamp of
%  get_time/1. Zone is local, 'UTC', or an offset in seconds west of Greenwich.
stamp_date_time(Stamp, Date, Zone) :-
    must_be(number, Stamp),
    whole_seconds(Stamp, Whole),
    zone(Zone, Whole, Offset, Name, IsSummerTime),
    Days is (Whole - Offset) div 86400,
    Time is (Whole - Offset) mod 86400,
    calendar_day(Days, Year, Month, Day),
    Hour is Time // 3600,
    Minute is Time // 60 mod 60,
    Second is float(Time mod 60 + (Stamp - Whole)),
    Date = date(Year, Month, Day, Hour, Minute, Second, Offset, Name, IsSummerTime).

whole_seconds(Seconds, Whole) :- ( integer(Seconds) -> Whole = Seconds ; Whole is floor(Seconds) ).

zone(Zone, Moment, Offset, Name, IsSummerTime) :-
    (   var(Zone) -> instantiation_error(Zone)
    ;   Zone == local -> '$local_zone'(Moment, Offset, Name, IsSummerTime)
    ;   Zone == 'UTC' -> Offset = 0, Name = 'UTC', IsSummerTime = (-)
    ;   integer(Zone) -> Offset = Zone, Name = (-), IsSummerTime = (-)
    ;   domain_error(timezone, Zone)
    ).

%! date_time_stamp(+Date, -Stamp)
%  The reverse of stamp_date_time/3. A field beyond its range carries over, an unbound offset is
%  the local one, and date(Year, Month, Day) is local midnight.
date_time_stamp(Date, Stamp) :-
    full_date(Date, date(Year, Month, Day, Hour, Minute, Second, Offset, Name, IsSummerTime)),
    maplist(must_be(integer), [Year, Month, Day, Hour, Minute]),
    must_be(number, Second),
    day_number(Year, Month, Day, Days),
    Clock is Days * 86400 + Hour * 3600 + Minute * 60 + Second,
    (   nonvar(Offset) -> must_be(integer, Offset)
    ;   Name == 'UTC' -> Offset = 0
    ;   % The offset depends on the moment, which a first guess at the offset finds.
        whole_seconds(Clock, Whole),
        '$local_zone'(Whole, Guess, _, _),
        Moment is Whole + Guess,
        '$local_zone'(Moment, Offset, LocalName, LocalSummerTime),
        ignore(Name = LocalName),
        ignore(IsSummerTime = LocalSummerTime)
    ),
    Stamp is float(Clock + Offset).

full_date(Date, Full) :-
    (   var(Date) -> instantiation_error(Date)
    ;   Date = date(Year, Month, Day) -> Full = date(Year, Month, Day, 0, 0, 0, _, _, _)
    ;   functor(Date, date, 9) -> Full = Date
    ;   type_error(date, Date)
    ).

%! date_time_value(?Key, +Date, ?Value)
%  A part of Date: year, month, day, hour, minute, second, utc_offset, time_zone, daylight_saving,
%  date or time.
date_time_value(Key, Date, Value) :-
    full_date(Date, date(Year, Month, Day, Hour, Minute, Second, Offset, Name, IsSummerTime)),
    exclude(is_unknown,
            [year-Year, month-Month, day-Day, hour-Hour, minute-Minute, second-Second,
             utc_offset-Offset, time_zone-Name, daylight_saving-IsSummerTime,
             date-date(Year, Month, Day), time-time(Hour, Minute, Second)],
            Parts),
    ( var(Key) -> member(Key-Value, Parts) ; memberchk(Key-Value, Parts) ).

is_unknown(_-Value) :- ( var(Value) -> true ; Value == (-) ).

%! day_of_the_week(+Date, -Number)
%  Number is 1 for a Monday, and 7 for a Sunday.
day_of_the_week(Date, Number) :-
    full_date(Date, date(Year, Month, Day, _, _, _, _, _, _)),
    day_number(Year, Month, Day, Days),
    Number is (Days + 3) mod 7 + 1.

% Days are numbered from 1 January 1970. With years that begin in March, the leap day comes last
% and the months have 153 days in every five.

day_number(Year, Month, Day, Days) :-
    Years is Year + (Month - 3) div 12,
    Days is Years * 365 + Years div 4 - Years div 100 + Years div 400
            + (153 * ((Month - 3) mod 12) + 2) // 5 + Day - 719469.

calendar_day(Days, Year, Month, Day) :-
    Guess is (Days + 719470) * 400 div 146097,
    day_number(Guess, 3, 1, Start),
    ( Start =< Days -> Years = Guess ; Years is Guess - 1 ),
    day_number(Years, 3, 1, March),
    Months is (5 * (Days - March) + 2) // 153,
    Day is Days - March - (153 * Months + 2) // 5 + 1,
    Month is (Months + 2) mod 12 + 1,
    Year is Years + (Months + 2) // 12.

% Formatting

%! format_time(+Output, +Format, +Time)
%  Writes a stamp, in local time, or a date, to an output of format/3. Format has the conversions
%  of C's strftime, in English, and %f or %3f for the digits of the second's fraction.
format_time(Output, Format, Time) :-
    text_to_string(Format, String),
    string_chars(String, Chars),
    normal_date(Time, Date),
    with_output_to(string(Text), write_time(Chars, Date)),
    format(Output, '~w', [Text]).

%! format_time(+Output, +Format, +Time, +Locale)
%  The same as format_time/3. Locale must be posix.
format_time(Output, Format, Time, Locale) :-
    must_be(oneof([posix]), Locale),
    format_time(Output, Format, Time).

normal_date(Time, Date) :-
    (   number(Time)
    ->  stamp_date_time(Time, Date, local)
    ;   copy_term(Time, Copy),
        full_date(Copy, Full),
        date_time_stamp(Full, Stamp),
        Full = date(_, _, _, _, _, _, Offset, Name, _),
        stamp_date_time(Stamp, date(Year, Month, Day, Hour, Minute, Second, _, _, _), Offset),
        Date = date(Year, Month, Day, Hour, Minute, Second, Offset, Name, -)
    ).

write_time([], _).
write_time([Char|Chars], Date) :-
    (   Char \== '%'
    ->  put_char(Char),
        Rest = Chars
    ;   phrase(conversion(Conversion), Chars, Rest),
        convert(Conversion, Date)
    ->  true
    ;   ( Chars = [Next|_] -> atom_concat('%', Next, Unknown) ; Unknown = '%' ),
        domain_error(time_conversion, Unknown)
    ),
    write_time(Rest, Date).

conversion(fraction(6)) --> [f].
conversion(fraction(Digits)) --> [Digit, f], { char_type(Digit, digit(Digits)), Digits > 0 }.
conversion(offset('')) --> [z].
conversion(offset(:)) --> [:, z].
conversion(unpadded(Letter)) --> [-, Letter].
conversion(Letter) --> [Letter].

convert(fraction(Digits), Date) :-
    arg(6, Date, Second),
    Units is min(round(float_fractional_part(Second) * 10 ^ Digits), 10 ^ Digits - 1),
    write_padded(Units, Digits, '0').
convert(offset(Separator), Date) :-
    arg(7, Date, West),
    ( West > 0 -> write(-) ; write(+) ),
    write_padded(abs(West) // 3600, 2, '0'),
    write(Separator),
    write_padded(abs(West) // 60 mod 60, 2, '0').
convert(unpadded(Letter), Date) :- numeric(Letter, Date, Value, _, _), write_padded(Value, 1, '0').
convert(Letter, Date) :-
    numeric(Letter, Date, Value, Width, Fill),
    write_padded(Value, Width, Fill).
convert(Letter, Date) :- word(Letter, Date, Word), write(Word).
convert(Letter, Date) :-
    shorthand(Letter, Format),
    atom_chars(Format, Chars),
    write_time(Chars, Date).

write_padded(Expression, Width, Fill) :-
    Value is Expression,
    char_code(Fill, Code),
    format(atom(Text), '~*t~d~*|', [Code, Value, Width]),
    write(Text).

% numeric(+Letter, +Date, -Expression, -Width, -Fill)
numeric('Y', Date, Year, 1, '0') :- arg(1, Date, Year).
numeric('C', Date, Year div 100, 2, '0') :- arg(1, Date, Year).
numeric(y, Date, Year mod 100, 2, '0') :- arg(1, Date, Year).
numeric(m, Date, Month, 2, '0') :- arg(2, Date, Month).
numeric(d, Date, Day, 2, '0') :- arg(3, Date, Day).
numeric(e, Date, Day, 2, ' ') :- arg(3, Date, Day).
numeric('H', Date, Hour, 2, '0') :- arg(4, Date, Hour).
numeric(k, Date, Hour, 2, ' ') :- arg(4, Date, Hour).
numeric('I', Date, (Hour + 11) mod 12 + 1, 2, '0') :- arg(4, Date, Hour).
numeric(l, Date, (Hour + 11) mod 12 + 1, 2, ' ') :- arg(4, Date, Hour).
numeric('M', Date, Minute, 2, '0') :- arg(5, Date, Minute).
numeric('S', Date, floor(Second), 2, '0') :- arg(6, Date, Second).
numeric(s, Date, floor(Stamp), 1, '0') :- date_time_stamp(Date, Stamp).
numeric(u, Date, Weekday, 1, '0') :- day_of_the_week(Date, Weekday).
numeric(w, Date, Weekday mod 7, 1, '0') :- day_of_the_week(Date, Weekday).
numeric(j, Date, Days + 1, 3, '0') :- days_into_year(Date, Days).
numeric('U', Date, (Days + 7 - Weekday mod 7) // 7, 2, '0') :-
    days_into_year(Date, Days),
    day_of_the_week(Date, Weekday).
numeric('W', Date, (Days + 8 - Weekday) // 7, 2, '0') :-
    days_into_year(Date, Days),
    day_of_the_week(Date, Weekday).
numeric('V', Date, Days // 7 + 1, 2, '0') :-
    thursday(Date, Thursday),
    days_into_year(Thursday, Days).
numeric('G', Date, Year, 1, '0') :- thursday(Date, date(Year, _, _)).
numeric(g, Date, Year mod 100, 2, '0') :- thursday(Date, date(Year, _, _)).

days_into_year(Date, Days) :-
    Date =.. [date, Year, Month, Day|_],
    day_number(Year, Month, Day, Number),
    day_number(Year, 1, 1, First),
    Days is Number - First.

% A week of ISO 8601 belongs to the year of its Thursday.
thursday(Date, date(ItsYear, ItsMonth, ItsDay)) :-
    Date =.. [date, Year, Month, Day|_],
    day_of_the_week(Date, Weekday),
    day_number(Year, Month, Day, Number),
    Thursday is Number + 4 - Weekday,
    calendar_day(Thursday, ItsYear, ItsMonth, ItsDay).

word('A', Date, Name) :-
    day_of_the_week(Date, Weekday),
    nth1(Weekday, ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'],
         Name).
word('B', Date, Name) :-
    arg(2, Date, Month),
    nth1(Month, ['January', 'February', 'March', 'April', 'May', 'June', 'July', 'August',
                 'September', 'October', 'November', 'December'], Name).
word(a, Date, Short) :- word('A', Date, Name), sub_atom(Name, 0, 3, _, Short).
word(b, Date, Short) :- word('B', Date, Name), sub_atom(Name, 0, 3, _, Short).
word(p, Date, Half) :- arg(4, Date, Hour), ( Hour < 12 -> Half = 'AM' ; Half = 'PM' ).
word('P', Date, Half) :- word(p, Date, Upper), downcase_atom(Upper, Half).
word('Z', Date, Word) :- ( date_time_value(time_zone, Date, Name) -> Word = Name ; Word = '' ).
word(n, _, '\n').
word(t, _, '\t').
word('%', _, '%').

shorthand(c, '%a %b %e %T %Y').
shorthand(+, '%c').
shorthand('D', '%m/%d/%y').
shorthand('F', '%Y-%m-%d').
shorthand(h, '%b').
shorthand(r, '%I:%M:%S %p').
shorthand('R', '%H:%M').
shorthand('T', '%H:%M:%S').
shorthand(x, '%D').
shorthand('X', '%T').

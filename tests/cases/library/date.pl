% Dates and their text.

% Central European time, by a rule that needs no file of time zones.
:- setenv('TZ', 'CET-1CEST,M3.5.0,M10.5.0/3').

shows(Format, Time) :- format_time(current_output, Format, Time).

case(stamp_date_time(1700000000.25, D, 'UTC'),
     det(D == date(2023, 11, 14, 22, 13, 20.25, 0, 'UTC', -))).
case(stamp_date_time(1690000000, D, local),
     true(D == date(2023, 7, 22, 6, 26, 40.0, -7200, 'CEST', true))).
case(stamp_date_time(-1.5, D, 3600), true(D == date(1969, 12, 31, 22, 59, 58.5, 3600, -, -))).
case(stamp_date_time(0, _, mars), error(domain_error(timezone, mars))).
case(date_time_stamp(date(2020, 14, 35, 0, 0, 0, 0, -, -), S), det(S == 1615075200.0)).
case(date_time_stamp(date(2020, 7, 3, 0, 0, 0.5, O, Z, T), S),
     true([O, Z, T, S] == [-7200, 'CEST', true, 1593727200.5])).
case(( member(Year, [1900, 2000, 2023, 2024]),
       date_time_stamp(date(Year, 3, 0, 0, 0, 0, 0, -, -), S),
       stamp_date_time(S, D, 0), date_time_value(day, D, Day) ), all(Day, [28, 29, 28, 29])).
case(date_time_value(K, date(2020, 2, 3, 4, 5, 6, 0, -, -), _),
     all(K, [year, month, day, hour, minute, second, utc_offset, date, time])).
case(day_of_the_week(date(2020, 2, 2), N), true(N == 7)).

case(format_time(atom(A), "%F %T %Z", 1690000000), det(A == '2023-07-22 06:26:40 CEST')).
iso_case(format_time(atom(A), '%S.%3f %s', 61.25), true(A == '01.250 61')).
case(shows('%A %-d %B, %I:%M %p, 100%%', 1690000000), output('Saturday 22 July, 06:26 AM, 100%')).
case(shows('%c', date(2020, 2, 30)), output('Sun Mar  1 00:00:00 2020')).
case(shows('%z %:z', date(2020, 1, 1, 0, 0, 0, 12600, -, -)), output('-0330 -03:30')).
case(shows('%j %U %W %G-%V', date(2021, 1, 3)), output('003 01 00 2020-53')).
case(shows('%q', 0), error(domain_error(time_conversion, '%q'))).
case(shows('%F', today), error(type_error(date, today))).

; A timetable in which courses that share a student get different hours. It draws every hour first
; and tests afterwards, so it shows what the strategies can do:
;
;   sidetrack compare programs/bsl/timetable.bsl -g 'main(X)' --first

(dt course (ALGEBRA BOTANY CHEMISTRY DRAMA ETHICS FRENCH GEOLOGY HISTORY ITALIAN))
(dt hour (MORNING NOON EVENING))
(dc COURSES 9)
(dc CLASHES 14)

(dx clash (array (CLASHES 2) course)
    ((ALGEBRA BOTANY) (ALGEBRA CHEMISTRY) (BOTANY CHEMISTRY) (BOTANY DRAMA) (CHEMISTRY DRAMA)
     (DRAMA ETHICS) (ALGEBRA FRENCH) (ETHICS FRENCH) (ETHICS GEOLOGY) (FRENCH GEOLOGY)
     (CHEMISTRY HISTORY) (GEOLOGY HISTORY) (BOTANY ITALIAN) (HISTORY ITALIAN)))

(dm for_all (i count body) (A i 0 (< i count) (1+ i) body))

(E ((hours (array (COURSES) hour)))
   (and (for_all c COURSES (E h MORNING (<= h EVENING) (1+ h) (:= (hours c) h)))
        (for_all k CLASHES (!= (hours (clash k 0)) (hours (clash k 1))))))

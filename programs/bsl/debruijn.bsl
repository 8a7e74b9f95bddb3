; The de Bruijn sequences: rings of M**N digits below M in which all runs of N digits differ.
; A ring is written from its run of N highest digits on, with its first N-1 digits again at the end.
; There are 2,048 for M = 2 and N = 5.

(dc M 2)
(dc N 5)
(dc SIZE 36)                            ; M**N + N - 1

(E ((d (array (SIZE) integer)))
   (A n 0 (< n SIZE) (1+ n)
      (E j 0 (< j M) (1+ j)
         (and (:= (d n) j)
              (if (< n N) (== (d n) (1- M)))
              (A k (1- n) (>= k (1- N)) (1- k)
                 (E i 0 (< i N) (1+ i)
                    (!= (d (- n i)) (d (- k i)))))))))

; The permutations of 0 to N-1. There are 362,880 for 9.

(dc N 9)

(E ((p (array (N) integer)))
   (A n 0 (< n N) (1+ n)
      (E j 0 (< j N) (1+ j)
         (and (A k (1- n) (>= k 0) (1- k) (!= j (p k)))
              (:= (p n) j)))))

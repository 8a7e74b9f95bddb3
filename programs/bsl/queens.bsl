; N queens that do not attack each other. The one in row n stands in column p[n].
; There are 2,680 solutions for 11.

(dc N 11)

(E ((p (array (N) integer)))
   (A n 0 (< n N) (1+ n)
      (E j 0 (< j N) (1+ j)
         (and (A k (1- n) (>= k 0) (1- k)
                 (and (!= j (p k))
                      (!= (- j (p k)) (- n k))
                      (!= (- (p k) j) (- n k))))
              (:= (p n) j)))))

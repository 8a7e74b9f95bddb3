; The right triangles whose sides are whole numbers x < y < z < N. There are 292 for 400.

(dc N 400)

(E ((x integer) (y integer) (z integer))
   (E i 1 (< i (- N 2)) (1+ i)
      (E j (1+ i) (< j (- N 1)) (1+ j)
         (E k (1+ j) (< k N) (1+ k)
            (and (== (+ (* i i) (* j j)) (* k k))
                 (:= x i) (:= y j) (:= z k))))))

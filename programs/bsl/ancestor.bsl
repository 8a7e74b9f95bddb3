; The ancestors of Semele, after Ebcioglu, "An efficient logic programming language and its
; application to music".

(dc P_SIZE 8)
(dt mythological (HARMONIA APHRODITE ARES HERA SEMELE DIONYSUS CADMUS ZEUS))

(dx p (array (P_SIZE) (record (p_child mythological) (p_parent mythological)))
    (HARMONIA APHRODITE
     HARMONIA ARES
     SEMELE   HARMONIA
     SEMELE   CADMUS
     DIONYSUS SEMELE
     DIONYSUS ZEUS
     ARES     HERA
     ARES     ZEUS))

; y is a parent of x.
(dp parent ((OUT x mythological) (OUT y mythological))
    (E i 0 (< i P_SIZE) (1+ i)
       (and (== x (p_child (p i)))
            (:= y (p_parent (p i))))))

; y is an ancestor of x.
(dp ancestor ((OUT x mythological) (OUT y mythological))
    (E ((z mythological))
       (and (parent x z)
            (or (:= y z) (ancestor z y)))))

(E ((u mythological)) (ancestor SEMELE u))

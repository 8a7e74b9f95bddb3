; The names of the suppliers who supply all parts, asked ROUNDS times over.

(dc ROUNDS 1)
(dc S_SIZE 5)
(dc P_SIZE 6)
(dc SP_SIZE 20)

(dt supplier (S1 S2 S3 S4 S5))
(dt part (P1 P2 P3 P4 P5 P6))
(dt firm (NORTHMILL IRONGATE QUAYSIDE REDFORGE TINWORKS))
(dt article (AXLE CHAIN PEDAL RIM SADDLE SPOKE))
(dt city (BERGEN GHENT PORTO TURIN))

(dx s (array (S_SIZE) (record (s_sno supplier) (s_sname firm) (s_city city)))
    ((S1 NORTHMILL BERGEN) (S2 IRONGATE GHENT) (S3 QUAYSIDE PORTO)
     (S4 REDFORGE TURIN) (S5 TINWORKS GHENT)))

(dx p (array (P_SIZE) (record (p_pno part) (p_pname article) (p_weight integer)))
    ((P1 AXLE 240) (P2 CHAIN 300) (P3 PEDAL 150) (P4 RIM 480) (P5 SADDLE 350) (P6 SPOKE 7)))

(dx sp (array (SP_SIZE) (record (sp_sno supplier) (sp_pno part) (sp_qty integer)))
    ((S1 P1 40) (S1 P2 25) (S1 P4 60)
     (S2 P1 10) (S2 P2 80) (S2 P3 30) (S2 P4 20) (S2 P5 15) (S2 P6 900)
     (S3 P2 35) (S3 P6 500)
     (S4 P6 700) (S4 P5 45) (S4 P4 10) (S4 P3 90) (S4 P2 55) (S4 P1 70)
     (S5 P1 20) (S5 P2 65) (S5 P3 50)))

(E ((ans firm))
   (E round 0 (< round ROUNDS) (1+ round)
      (E n 0 (< n S_SIZE) (1+ n)
         (and (A i 0 (< i P_SIZE) (1+ i)
                 (E j 0 (< j SP_SIZE) (1+ j)
                    (and (== (sp_sno (sp j)) (s_sno (s n)))
                         (== (sp_pno (sp j)) (p_pno (p i))))))
              (:= ans (s_sname (s n)))))))

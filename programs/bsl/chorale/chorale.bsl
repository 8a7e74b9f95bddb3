; A four-part harmoniser for chorale melodies, in the shape of Ebcioglu's CHORAL. Each step
; generates the possible next elements, rejects those that break a rule, and tries the others in the
; order that the heuristics give. The chord skeleton comes first, and then the passing notes.
;
; harmonise.pl puts a melody in place of the one below, and turns the solution into a score.

; A tone is a place on the line of fifths, counted from the tonic and named as in solfege. Two tones
; that lie 6 or more apart make an augmented or diminished interval. A pitch is a MIDI number.
(dt solfa ((RA -5) LE ME TE FA DO SOL RE LA MI TI FI DI SI RI (NONE 99)))
(dt key_mode (MAJOR MINOR))
(dt voice (BASS TENOR ALTO SOPRANO))
(dt member (ROOT THIRD FIFTH SEVENTH))
(dt usage (PRIMARY SECONDARY UNUSUAL FOREIGN))
(dt weight (SHORT WEAK STRONG FERMATA))

; The input

(dc MODE MAJOR)
(dc TONIC 7)                            ; In semitones above C.
(dc N 8)
(dx melody (array (N) (record (sung integer) (syllable solfa) (beat weight)))
    (67 DO WEAK  67 DO STRONG  66 TI WEAK  64 LA STRONG  62 SOL WEAK  67 DO STRONG  69 RE WEAK
     71 MI FERMATA))

; The vocabulary

(dx lowest (array (4) integer) (40 48 53 57))
(dx highest (array (4) integer) (62 69 74 81))
(dx centre (array (4) integer) (50 58 65 69))
(dx widest (array (3) integer) (19 12 12))      ; From a voice up to the next.
(dx scale (array (2 7) solfa) ((DO RE MI FA SOL LA TI) (DO RE ME FA SOL LE TE)))

; A harmony's leading tone is the one that wants to rise by a semitone.
(dc HARMONIES 21)
(dx harmonies (array (2 HARMONIES) (record (tones (array (4) solfa)) (leading solfa) (use usage)))
    ((((DO MI SOL NONE) NONE PRIMARY)   ((RE FA LA NONE) NONE SECONDARY)
      ((MI SOL TI NONE) NONE UNUSUAL)   ((FA LA DO NONE) NONE PRIMARY)
      ((SOL TI RE NONE) TI PRIMARY)     ((LA DO MI NONE) NONE SECONDARY)
      ((TI RE FA NONE) TI SECONDARY)    ((SOL TI RE FA) TI SECONDARY)
      ((RE FA LA DO) NONE SECONDARY)    ((RE FI LA NONE) FI UNUSUAL)
      ((MI SI TI NONE) SI UNUSUAL)      ((LA DI MI NONE) DI FOREIGN)
      ((TI RI FI NONE) RI FOREIGN)      ((DO MI SOL TE) MI UNUSUAL)
      ((TE RE FA NONE) NONE FOREIGN)    ((FA LE DO NONE) NONE FOREIGN)
      ((DO ME SOL NONE) NONE FOREIGN)   ((RA FA LE NONE) NONE FOREIGN)
      ((DI MI SOL NONE) DI FOREIGN)     ((SI TI RE NONE) SI FOREIGN)
      ((RI FI LA NONE) RI FOREIGN))
     (((DO ME SOL NONE) NONE PRIMARY)   ((RE FA LE NONE) NONE SECONDARY)
      ((ME SOL TE NONE) NONE SECONDARY) ((FA LE DO NONE) NONE PRIMARY)
      ((SOL TI RE NONE) TI PRIMARY)     ((LE DO ME NONE) NONE SECONDARY)
      ((TI RE FA NONE) TI SECONDARY)    ((SOL TI RE FA) TI SECONDARY)
      ((RE FA LE DO) NONE SECONDARY)    ((TE RE FA NONE) RE SECONDARY)
      ((SOL TE RE NONE) NONE UNUSUAL)   ((FA LA DO NONE) NONE UNUSUAL)
      ((RE FI LA NONE) FI UNUSUAL)      ((DO MI SOL NONE) MI FOREIGN)
      ((RE FA LA NONE) NONE FOREIGN)    ((LA DO ME NONE) LA FOREIGN)
      ((TE RA FA NONE) NONE FOREIGN)    ((RA FA LE NONE) NONE FOREIGN)
      ((FI LA DO NONE) FI FOREIGN)      ((MI SOL TE NONE) MI FOREIGN)
      ((DO MI SOL TE) MI FOREIGN))))

(dt sonority (record (pitch (array (4) integer)) (tone (array (4) solfa))))
(dt chord (record (harmony integer) (in_bass member) (notes sonority)))

; Ways of speaking. Most take a chord c, or a chord c and the one before it, b.

(dm each (v body) (A v BASS (<= v SOPRANO) (1+ v) body))
(dm some (v body) (E v BASS (<= v SOPRANO) (1+ v) body))
(dm each_lower (v body) (A v BASS (< v SOPRANO) (1+ v) body))
(dm each_inner (v body) (A v TENOR (< v SOPRANO) (1+ v) body))
(dm each_pair (low high body) (each_lower low (A high (1+ low) (<= high SOPRANO) (1+ high) body)))

(dm pitch_in (c v) ((pitch (notes c)) v))
(dm tone_in (c v) ((tone (notes c)) v))
(dm harmony_of (c) (harmonies MODE (harmony c)))
(dm tone_of (c m) ((tones (harmony_of c)) m))
(dm root_of (c) (tone_of c ROOT))
(dm leading_of (c) (leading (harmony_of c)))
(dm is_triad (c) (== (tone_of c SEVENTH) NONE))
(dm is_major (c) (== (- (tone_of c THIRD) (root_of c)) 4))
(dm is_diminished (c) (== (- (tone_of c FIFTH) (root_of c)) -6))
(dm is_tonic (c) (== (harmony c) 0))
(dm is_dominant (c) (and (== (root_of c) SOL) (is_major c)))
(dm has (c t) (some v (== (tone_in c v) t)))
(dm doubles (c t) (not (each_pair v w (or (!= (tone_in c v) t) (!= (tone_in c w) t)))))
(dm motion (b c v) (- (pitch_in c v) (pitch_in b v)))
(dm leap (b c v) (abs (motion b c v)))
(dm root_motion (b c) (mod (* 4 (- (root_of c) (root_of b))) 7))   ; In steps upwards.
(dm ends_phrase (n) (== (beat (melody n)) FERMATA))
(dm pitch_class (t) (mod (+ TONIC (* 7 t)) 12))

; Fifths or octaves from one sonority to the next, by similar or contrary motion.
(df consecutives ((early sonority) (late sonority) (OUT found integer))
    (if (each_pair v w
          (or (== ((tone early) v) ((tone late) v))
              (case (mod (- ((pitch early) w) ((pitch early) v)) 12)
                ((0 7) (!= (mod (- ((pitch early) w) ((pitch early) v)) 12)
                           (mod (- ((pitch late) w) ((pitch late) v)) 12)))
                (else true))))
        (:= found 0)
        (:= found 1)))

; The chord skeleton

; c is a well-formed chord for note n of the melody.
(dp voicing ((n integer) (OUT c chord))
    (and (:= (pitch_in c SOPRANO) (sung (melody n)))
         (:= (tone_in c SOPRANO) (syllable (melody n)))
         (E h 0 (< h HARMONIES) (1+ h)
            (and (E m ROOT (<= m SEVENTH) (1+ m)
                    (== ((tones (harmonies MODE h)) m) (syllable (melody n))))
                 (:= (harmony c) h)))
         (A v ALTO (>= v BASS) (1- v)
            (E m ROOT (and (<= m SEVENTH) (!= (tone_of c m) NONE)) (1+ m)
               ; 1. Each voice keeps to its range.
               (E p (+ (lowest v) (mod (- (pitch_class (tone_of c m)) (lowest v)) 12))
                  (<= p (highest v)) (+ p 12)
                  (and ; 2. Voices do not cross.
                       (<= p (pitch_in c (1+ v)))
                       ; 3. Upper voices lie within an octave of their neighbours, and
                       ; 4. the bass within a twelfth of the tenor.
                       (<= (- (pitch_in c (1+ v)) p) (widest v))
                       (:= (pitch_in c v) p)
                       (:= (tone_in c v) (tone_of c m))
                       (if (== v BASS) (:= (in_bass c) m))))))
         ; 5. The root, the third and any seventh are present.
         (has c (root_of c))
         (has c (tone_of c THIRD))
         (or (is_triad c) (has c (tone_of c SEVENTH)))
         ; 6. Only a dominant seventh or a phrase's last chord may lack its fifth, in root position.
         (or (has c (tone_of c FIFTH))
             (and (== (in_bass c) ROOT)
                  (not (doubles c (tone_of c THIRD)))
                  (if (is_triad c) (ends_phrase n) (is_dominant c))))
         ; 7. A leading tone is not doubled, and
         (not (doubles c (leading_of c)))
         ; 8. nor is a seventh.
         (not (doubles c (tone_of c SEVENTH)))
         ; 9. A diminished triad stands in first inversion.
         (if (and (is_triad c) (is_diminished c)) (== (in_bass c) THIRD))
         ; 10. The only six-four chord is the tonic one, on a strong beat, with its bass doubled.
         (if (== (in_bass c) FIFTH)
             (and (is_tonic c) (== (beat (melody n)) STRONG) (doubles c SOL)))))

; In good style, c can stand at note n.
(df fits ((n integer) (c chord) (OUT holds integer))
    (if (and ; 11. A piece opens with the tonic or the dominant, if the melody allows.
             (if (== n 0) (and (!= (in_bass c) FIFTH) (or (is_tonic c) (is_dominant c))))
             ; 12. A phrase ends on a consonant triad in root position.
             (if (ends_phrase n) (and (is_triad c) (== (in_bass c) ROOT)))
             ; 13. The piece ends on the tonic.
             (if (== n (1- N)) (== (root_of c) DO))
             ; 14. A six-four chord belongs to a cadence.
             (if (== (in_bass c) FIFTH)
                 (E k (1+ n) (and (< k N) (<= k (+ n 2))) (1+ k) (ends_phrase k))))
        (:= holds 1)
        (:= holds 0)))

; In good style, b can be followed by c at note n.
(df leads_to ((n integer) (b chord) (c chord) (OUT holds integer))
    (if (and ; 15. Inner voices leap a fifth at most, and the bass an octave, but no seventh.
             (each_inner v (<= (leap b c v) 7))
             (or (<= (leap b c BASS) 9) (== (leap b c BASS) 12))
             ; What follows does not reach across a fermata.
             (or (ends_phrase (1- n))
                 (and ; 16. No lower voice sings an augmented or diminished interval, other than
                      ;     a chromatic semitone.
                      (each_lower v (or (< (abs (- (tone_in c v) (tone_in b v))) 6)
                                        (== (leap b c v) 1)))
                      ; 17. No false relation: a tone is altered by the voice that had it.
                      (each v (each w (if (== (abs (- (tone_in b v) (tone_in c w))) 7)
                                          (== (tone_in b w) (tone_in b v)))))
                      ; 18. A voice does not pass its neighbour's last note by more than a tone.
                      (each_lower v (and (<= (pitch_in c v) (+ (pitch_in b (1+ v)) 2))
                                         (>= (pitch_in c (1+ v)) (- (pitch_in b v) 2))))
                      ; 19. No hidden fifth or octave between the outer voices if the soprano leaps.
                      (if (and (> (* (motion b c BASS) (motion b c SOPRANO)) 0)
                               (> (leap b c SOPRANO) 2))
                          (case (- (tone_in c SOPRANO) (tone_in c BASS)) ((0 1) false) (else true)))
                      ; 20. A leading tone rises to its goal. At a cadence, an inner voice may fall
                      ;     a third instead.
                      (each_lower v (if (and (== (tone_in b v) (leading_of b))
                                             (has c (- (leading_of b) 5)))
                                        (or (== (motion b c v) 1)
                                            (and (!= v BASS) (ends_phrase n)
                                                 (== (motion b c v) -4)))))
                      ; 21. A seventh falls by step.
                      (each v (if (== (tone_in b v) (tone_of b SEVENTH))
                                  (and (< (motion b c v) 0) (>= (motion b c v) -2))))
                      ; 22. The seventh of any chord but a dominant is prepared.
                      (if (not (is_major c))
                          (each v (if (== (tone_in c v) (tone_of c SEVENTH))
                                      (== (motion b c v) 0))))
                      ; 23. A chord with a leading tone goes to one that has its goal, or stays.
                      (if (!= (leading_of b) NONE)
                          (or (== (root_of c) (- (leading_of b) 5))
                              (== (leading_of c) (leading_of b))
                              (and (is_major b) (== (root_motion b c) 1) (is_triad c)
                                   (has c (- (leading_of b) 5)))))
                      ; 24. The supertonic does not fall back to the tonic.
                      (if (and (== (root_of b) RE) (is_tonic c)) (== (in_bass c) FIFTH))
                      ; 25. A six-four chord resolves to the dominant over the same bass.
                      (if (== (in_bass b) FIFTH) (and (is_dominant c) (== (in_bass c) ROOT)))
                      ; 26. It is not approached from the dominant.
                      (if (== (in_bass c) FIFTH) (!= (leading_of b) TI))
                      ; 27. A chord is not repeated note for note.
                      (some v (!= (motion b c v) 0))
                      ; 28. A cadence is authentic, half, plagal or deceptive.
                      (if (ends_phrase n)
                          (or (== (root_of c) (- (leading_of b) 5))
                              (and (is_dominant c) (!= (root_of b) SOL))
                              (and (is_tonic c) (== (root_of b) FA) (== (in_bass b) ROOT))
                              (and (is_dominant b) (== (in_bass b) ROOT) (== (root_motion b c) 1))))
                      ; 29. The last one has both its chords in root position.
                      (if (== n (1- N)) (== (in_bass b) ROOT)))))
        (:= holds 1)
        (:= holds 0)))

(dm keeps_style (n b c) (and (fits n c) (if (> n 0) (leads_to n b c))))

; 30. No consecutive fifths, and
; 31. no consecutive octaves or unisons.
(dm keeps_grammar (n b c) (if (> n 0) (not (consecutives (notes b) (notes c)))))

; After b, so many notes from n on can be set by all the rules.
(df continues ((n integer) (b chord) (count integer) (OUT holds integer))
    (if (or (== count 0) (== n N))
        (:= holds 1)
        (or (E ((c chord))
               (and (voicing n c)
                    (keeps_grammar n b c)
                    (keeps_style n b c)
                    (continues (1+ n) c (1- count))
                    (:= holds 1)))
            (:= holds 0))))

; Notes n to n+2 can be set without consecutives. If some cannot, the search need not begin.
(df settable ((n integer) (OUT holds integer))
    (or (E ((w (array (3) chord)))
           (and (A k 0 (and (< k 3) (< (+ n k) N)) (1+ k)
                   (and (voicing (+ n k) (w k)) (keeps_grammar k (w (1- k)) (w k))))
                (:= holds 1)))
        (:= holds 0)))

; The heuristics speak of the chord in hand and the one before it, or itself if it is the first.
(dm now () (skeleton n))
(dm before () (skeleton (max 0 (1- n))))
(dm moves (v) (motion (before) (now) v))
(dm cadence_in (k) (and (< (+ n k) N) (ends_phrase (+ n k))))

; Some melodies leave no way to keep rules 11 to 29, and plain backtracking would find that out only
; by trying every setting of the notes before. So they are waived at a note that cannot keep them
; with the two before it, whatever the chords. Elsewhere a chord must leave a way to set the next
; few notes, and they are waived only if none can.
(dc HORIZON 5)
(dx possible (array (N) integer))
(dx strict (array (N) integer))

(df can_keep_style ((n integer) (OUT holds integer))
    (or (E ((first integer) (b chord))
           (and (if (and (>= n 2) (== (possible (1- n)) 1))
                    (:= first (- n 2))
                    (:= first (max 0 (1- n))))
                (voicing first b)
                (if (or (== n 0) (== (possible first) 1)) (fits first b))
                (continues (1+ first) b (- n first))
                (:= holds 1)))
        (:= holds 0)))

; How many notes from n on are looked at.
(df in_sight ((n integer) (OUT count integer))
    (E k 0 true (1+ k)
       (and (or (== k HORIZON) (== (+ n k) N) (== (possible (+ n k)) 0)) (:= count k))))

(dm choose_chord (n)
    (H (and (voicing n (now))
            (keeps_grammar n (before) (now))
            (if (== (strict n) 1) (keeps_style n (before) (now))))
       ((now))
       ; 32. Where the rules are waived, keep what can be kept.
       (fits n (now))
       (or (== n 0) (leads_to n (before) (now)))
       (or (== (strict n) 1) (continues (1+ n) (now) 1))
       ; 33. Stay within the key and its neighbours.
       (< (use (harmony_of (now))) FOREIGN)
       ; 34. Open with the tonic in root position.
       (if (== n 0) (and (is_tonic (now)) (== (in_bass (now)) ROOT)))
       ; 35. Close on the tonic or the dominant, or else by an authentic cadence.
       (if (ends_phrase n) (or (is_tonic (now)) (is_dominant (now))))
       (if (ends_phrase n) (== (root_of (now)) (- (leading_of (before)) 5)))
       ; 36. Make ready for an authentic cadence.
       (if (cadence_in 1)
           (and (== (in_bass (now)) ROOT)
                (case (syllable (melody (1+ n)))
                  ((DO MI ME) (and (!= (leading_of (now)) NONE)
                                   (< (use (harmony_of (now))) UNUSUAL)))
                  (SOL (== (leading_of (now)) FI))
                  (else true))))
       ; 37. Avoid unusual chords, and
       (< (use (harmony_of (now))) UNUSUAL)
       ; 38. the weak inversions of the mediant and the submediant.
       (or (== (in_bass (now)) ROOT) (case (root_of (now)) ((MI ME LA LE) false) (else true)))
       ; 39. Keep the voices near the middle of their ranges.
       (and (each_inner v (<= (abs (- (pitch_in (now) v) (centre v))) 6))
            (<= (abs (- (pitch_in (now) BASS) (centre BASS))) 7))
       ; 40. Keep the inner voices from leaping more than a fourth, and the bass a fifth.
       (and (each_inner v (<= (abs (moves v)) 5)) (<= (abs (moves BASS)) 7))
       ; 41. Change the harmony, and
       (or (== n 0) (ends_phrase (1- n)) (!= (root_of (now)) (root_of (before))))
       ; 42. do not let the bass swing back and forth.
       (or (< n 3) (!= (pitch_in (now) BASS) (pitch_in (skeleton (- n 2)) BASS))
           (!= (pitch_in (before) BASS) (pitch_in (skeleton (- n 3)) BASS)))
       ; 43. Lead into a cadence with the subdominant, the supertonic or the tonic.
       (if (cadence_in 2) (case (root_of (now)) ((FA RE DO) true) (else false)))
       ; 44. Save seventh chords for cadences, or for a bass that is held.
       (or (is_triad (now)) (cadence_in 1) (cadence_in 2) (== (moves BASS) 0))
       ; 45. Sound the fifth, and keep the upper voices out of unison.
       (and (has (now) (tone_of (now) FIFTH))
            (each_inner v (< (pitch_in (now) v) (pitch_in (now) (1+ v)))))
       ; 46. Move the bass, and not the same way as the melody.
       (and (!= (moves BASS) 0) (<= (* (moves BASS) (moves SOPRANO)) 0))
       ; 47. Do not double a major third.
       (not (and (is_major (now)) (doubles (now) (tone_of (now) THIRD))))
       ; 48. Let the root fall by a fifth or a third, or rise by a step.
       (case (root_motion (before) (now)) ((1 3 5) true) (else (is_dominant (now))))
       ; 49. Move the inner voices by step, or not at all.
       (each_inner v (<= (abs (moves v)) 2))
       ; 50. Do not move all the voices the same way.
       (and (some v (>= (moves v) 0)) (some v (<= (moves v) 0)))
       ; 51. Move the bass by a step or a third.
       (<= (abs (moves BASS)) 4)
       ; 52. Prefer the primary triads,
       (== (use (harmony_of (now))) PRIMARY)
       ; 53. root position, and
       (== (in_bass (now)) ROOT)
       ; 54. a doubled root.
       (doubles (now) (root_of (now)))))

; The passing notes. (offbeats n) is what sounds just before chord n+1.

(dm after () (skeleton (1+ n)))
(dm off_pitch (v) ((pitch (offbeats n)) v))
(dm passes (v) (!= (off_pitch v) (pitch_in (now) v)))
(dm holds_note (v) (and (:= (off_pitch v) (pitch_in (now) v))
                        (:= ((tone (offbeats n)) v) (tone_in (now) v))))
(dm is_step (from to) (case (abs (- from to)) ((2 5) true) (else false)))

(dm takes_passing_note (v)
    (and ; 55. A passing note fills a third, within a phrase, if there is time for it.
         (< n (1- N))
         (case (beat (melody n)) ((WEAK STRONG) true) (else false))
         (case (leap (now) (after) v) ((3 4) true) (else false))
         ; 56. It does not lead down from a leading tone.
         (or (!= (tone_in (now) v) (leading_of (now))) (> (motion (now) (after) v) 0))
         (E t LE (<= t TI) (1+ t)
            (E p (1+ (min (pitch_in (now) v) (pitch_in (after) v)))
               (< p (max (pitch_in (now) v) (pitch_in (after) v))) (1+ p)
               (and (== (mod p 12) (pitch_class t))
                    (is_step t (tone_in (now) v))
                    (is_step t (tone_in (after) v))
                    ; 57. It is of the scale, or the raised sixth next to the leading tone.
                    (or (E k 0 (< k 7) (1+ k) (== t (scale MODE k)))
                        (and (== t LA) (or (== (tone_in (now) v) TI) (== (tone_in (after) v) TI))))
                    ; 58. It makes no false relation with either chord.
                    (each w (and (!= (abs (- t (tone_in (now) w))) 7)
                                 (!= (abs (- t (tone_in (after) w))) 7)))
                    (:= (off_pitch v) p)
                    (:= ((tone (offbeats n)) v) t))))))

(dm choose_passing_notes (n)
    (H (and (holds_note SOPRANO)
            (each_lower v (or (holds_note v) (takes_passing_note v)))
            (each_pair v w
               (if (or (passes v) (passes w))
                   (and ; 59. A passing note does not cross or graze another voice.
                        (> (- (off_pitch w) (off_pitch v)) 1)
                        ; 60. Two that sound together make a third or a sixth.
                        (if (and (passes v) (passes w))
                            (case (mod (- (off_pitch w) (off_pitch v)) 12)
                              ((3 4 8 9) true)
                              (else false))))))
            ; 61. Passing notes keep the spacing, and
            (each_inner v (<= (- (off_pitch (1+ v)) (off_pitch v)) 12))
            ; 62. make no consecutives.
            (if (< n (1- N)) (not (consecutives (offbeats n) (notes (after))))))
       ((offbeats n))
       ; 63. Fill the bass first, then the tenor, then the alto.
       (passes BASS)
       (passes TENOR)
       (passes ALTO)))

(E ((skeleton (array (N) chord)) (offbeats (array (N) sonority)))
   (and (A n 0 (< n N) (1+ n) (and (settable n) (:= (possible n) (can_keep_style n))))
        (A n 0 (< n N) (1+ n)
           (and (:= (strict n) (min (possible n) (continues n (before) (in_sight n))))
                (choose_chord n)
                (if (== (strict n) 1) (continues (1+ n) (now) (1- (in_sight n))))))
        (A n 0 (< n N) (1+ n) (choose_passing_notes n))))

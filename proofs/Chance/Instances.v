(** Written by "make generate" from package spec. Do not edit. Chance/Binary.v says what the columns are. *)
From Vizing Require Import Chance.Binary.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div zify.

Goal lengths_are Basic 1 0 2 1 8 24 1 96 2. Proof. check_lengths. Qed.
Goal lengths_are Faster 1 0 2 1 32 128 1 512 2. Proof. check_lengths. Qed.
Goal lengths_are Bipartite 1 0 2 1 16 0 1 1 1. Proof. check_lengths. Qed.
Goal greedy_is 1 2 1 7 3 5. Proof. check_greedy. Qed.

Goal lengths_are Basic 3 2 2 1 16 2160 2721669120 8640 4. Proof. check_lengths. Qed.
Goal lengths_are Faster 3 2 2 1 64 6912 8709341184 27648 4. Proof. check_lengths. Qed.
Goal lengths_are Bipartite 3 2 2 1 32 512 645136384 2048 3. Proof. check_lengths. Qed.
Goal greedy_is 3 2 1 7 3 5. Proof. check_greedy. Qed.

Goal lengths_are Basic 16 3 9 8 32 15360 330682798080 34560 5. Proof. check_lengths. Qed.
Goal lengths_are Faster 16 3 9 8 128 32768 705456635904 73728 5. Proof. check_lengths. Qed.
Goal lengths_are Bipartite 16 3 9 8 64 2304 49602419712 5184 4. Proof. check_lengths. Qed.
Goal greedy_is 16 9 8 6 5 9. Proof. check_greedy. Qed.

Goal lengths_are Basic 17 5 22 7 40 112320 86381100000000 706012 7. Proof. check_lengths. Qed.
Goal lengths_are Faster 17 5 22 7 160 138240 106315200000000 868938 7. Proof. check_lengths. Qed.
Goal lengths_are Bipartite 17 5 22 7 80 8000 6152500000000 50286 6. Proof. check_lengths. Qed.
Goal greedy_is 17 22 7 9 2 3. Proof. check_greedy. Qed.

Goal lengths_are Basic 1000 12 64 1 80 5881200 2074465783539302400 752793600 14. Proof. check_lengths. Qed.
Goal lengths_are Faster 1000 12 64 1 320 2812160 991928466611896320 359956480 14. Proof. check_lengths. Qed.
Goal lengths_are Bipartite 1000 12 64 1 160 92160 32507441782456320 11796480 13. Proof. check_lengths. Qed.
Goal greedy_is 1000 64 1 146 2 3. Proof. check_greedy. Qed.

Goal threshold_is 1 1. Proof. exact: check_threshold. Qed.
Goal threshold_is 15 1. Proof. exact: check_threshold. Qed.
Goal threshold_is 16 2. Proof. exact: check_threshold. Qed.
Goal threshold_is 450 30. Proof. exact: check_threshold. Qed.
Goal threshold_is 451 31. Proof. exact: check_threshold. Qed.

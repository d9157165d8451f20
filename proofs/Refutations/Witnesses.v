(** Written by "make generate" from corpus/. Do not edit.
    Each witness has the start and the open choices of the file of its name. Where the file leaves T to the paper,
    T is the number of vertices here, which no path reaches either. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Import Model.Run Refutations.Play.

Definition later_beta_witness := Witness Bipartite 7 7
  [:: (0, 1, Blank); (0, 2, Color 1); (2, 3, Color 2); (3, 4, Blank); (4, 5, Color 1); (4, 6, Color 2)]
  [:: Match [::]; Pick [:: (0, 1); (4, 3)]; Divide [:: (0, [:: 1], [:: 2]); (4, [:: 3], [:: 3])];
      ColorConflicts [:: (0, 1)]; Block [:: 0]; ColorConflicts [:: (4, 1)]; Block [:: 0]].

Definition later_beta_faster_witness := Witness Faster 6 6
  [:: (0, 1, Color 1); (0, 2, Blank); (0, 3, Blank); (1, 4, Blank); (4, 5, Color 2)]
  [:: Classes [:: 2; 3; 1; 1; 1; 2]; Match [::]; Classes [:: 3; 4; 5]; Grow [:: (2, 0, [:: 2])];
      Grow [:: (3, 0, [:: 2])]; Grow [:: (4, 1, [:: 2; 3])]; Divide [:: (0, [:: 2; 3], [:: 2])];
      ColorConflicts [:: (0, 1)]; Block [:: 0]; ColorConflicts [:: (4, 1)]; Block [:: 0]].

Definition sibling_leaf_witness := Witness Faster 6 6
  [:: (0, 1, Blank); (0, 2, Blank); (0, 3, Blank); (0, 4, Blank); (0, 5, Color 1); (5, 3, Color 2)]
  [:: Classes [:: 2; 1; 1; 1; 1; 3]; Match [::]; Classes [:: 2; 3; 4; 5]; Grow [:: (1, 0, [:: 2])];
      Grow [:: (2, 0, [:: 2])]; Grow [:: (3, 0, [:: 2; 3])]; Grow [:: (4, 0, [:: 2])];
      Divide [:: (0, [:: 1; 2; 3; 4], [:: 2; 3])]; ColorConflicts [:: (0, 1)]; Block [:: 0];
      ColorConflicts [:: (0, 1)]; Block [:: 0]].

Definition semi_destroyed_again_witness := Witness Bipartite 8 8
  [:: (0, 1, Blank); (0, 2, Blank); (3, 4, Blank); (5, 6, Blank); (0, 3, Color 1); (5, 7, Color 1); (7, 4, Color 2)]
  [:: Match [::]; Pick [:: (0, 1); (0, 2); (3, 4); (5, 6)];
      Divide [:: (0, [:: 1; 2], [:: 2]); (3, [:: 4], [:: 2]); (5, [:: 6], [:: 2])];
      ColorConflicts [:: (0, 2); (3, 1); (5, 2)]; Block [:: 0]; Block [:: 0]].

Definition semi_destroyed_again_faster_witness := Witness Faster 10 10
  [:: (0, 1, Blank); (0, 2, Blank); (3, 4, Blank); (3, 5, Blank); (6, 7, Blank); (6, 8, Blank); (0, 6, Color 1);
      (3, 9, Color 1); (9, 7, Color 2)]
  [:: Classes [:: 2; 1; 1; 2; 1; 1; 3; 1; 1; 3]; Match [::]; Classes [:: 2; 3; 5; 6; 8; 9]; Grow [:: (1, 0, [:: 2])];
      Grow [:: (2, 0, [:: 2])]; Grow [:: (4, 3, [:: 2])]; Grow [:: (5, 3, [:: 2])]; Grow [:: (7, 6, [:: 2; 3])];
      Grow [:: (8, 6, [:: 2])]; Divide [:: (0, [:: 1; 2], [:: 2]); (3, [:: 4; 5], [:: 2]); (6, [:: 7; 8], [:: 2])];
      ColorConflicts [:: (0, 2); (3, 2); (6, 1)]; Block [:: 0]; Block [:: 0]].

Definition shared_path_witness := Witness Basic 4 10
  [:: (0, 1, Blank); (0, 2, Color 2); (0, 3, Color 3); (1, 3, Color 1); (4, 5, Blank); (4, 6, Color 2); (4, 7, Color 3);
      (5, 7, Color 1); (2, 8, Color 1); (8, 9, Color 2); (6, 9, Color 1)]
  [:: Classes [:: 1; 2; 3; 4; 1; 2; 3; 4; 5; 6]; Grow [:: (0, 1, [:: 2; 3; 2]); (4, 5, [:: 2; 3; 2])];
      ColorConflicts [:: (0, 1); (4, 1)]; Block [:: 1; 1]; Recolor [:: ((0, 2), 5); ((4, 6), 5)]].

Definition shared_path_seven_edges_witness := Witness Basic 2 8
  [:: (0, 1, Blank); (0, 2, Color 2); (0, 3, Color 3); (4, 5, Blank); (4, 6, Color 2); (4, 7, Color 3); (2, 6, Color 1)]
  [:: Classes [:: 1; 2; 3; 4; 1; 2; 4; 3]; Grow [:: (0, 1, [:: 2; 3; 2]); (4, 5, [:: 2; 3; 2])];
      ColorConflicts [:: (0, 1); (4, 1)]; Block [:: 2; 1]; Recolor [:: ((4, 6), 5); ((2, 6), 6)]].

Definition destroy_on_loss_witness := Witness Basic 3 9
  [:: (0, 1, Blank); (0, 2, Color 2); (0, 3, Color 3); (2, 4, Color 1); (4, 5, Color 2); (5, 6, Color 1); (4, 7, Blank);
      (5, 8, Blank)]
  [:: Classes [:: 1; 4; 2; 3; 3; 4; 2; 1; 1]; Grow [:: (0, 1, [:: 2; 3; 2]); (7, 4, [:: 3]); (8, 5, [:: 3])];
      ColorConflicts [:: (0, 1)]; Block [:: 3]; Grow [:: (7, 4, [:: 1]); (8, 5, [:: 2])]; ColorConflicts [:: (7, 1)];
      Block [:: 0]; ColorConflicts [:: (8, 1)]; Block [:: 0]; Recolor [:: ((4, 5), 5)]].

Definition merge_frees_alpha_witness := Witness Faster 6 6
  [:: (0, 3, Color 3); (0, 5, Blank); (1, 5, Color 2); (2, 4, Blank); (2, 5, Color 1); (3, 4, Color 2)]
  [:: Classes [:: 1; 2; 2; 2; 1; 3]; Match [::]; Classes [:: 1; 5]; Grow [:: (0, 5, [:: 3; 1])];
      Grow [:: (4, 2, [:: 2; 1])]; Divide [:: (3, [:: 0; 4], [:: 2])]; ColorConflicts [:: (3, 1)]; Block [:: 0];
      Match [:: (3, 4)]].

Definition open_center_witness := Witness Bipartite 5 5
  [:: (0, 1, Blank); (0, 2, Blank); (0, 3, Color 1); (3, 4, Blank)]
  [:: Match [::]; Pick [:: (0, 1); (0, 2); (3, 4)]; Divide [:: (0, [:: 1; 2], [:: 3]); (3, [:: 4], [:: 2])];
      ColorConflicts [:: (3, 1)]; Block [:: 0]; ColorConflicts [:: (0, 1)]; Block [:: 0]; Match [::];
      Pick [:: (0, 2)]; Divide [:: (0, [:: 2], [:: 3])]; ColorConflicts [:: (0, 1)]; Block [:: 0]].

Definition harmless_end_witness := Witness Faster 2 10
  [:: (0, 1, Blank); (0, 2, Color 3); (3, 4, Blank); (3, 5, Blank); (7, 8, Blank); (7, 9, Blank); (3, 1, Color 1);
      (1, 6, Color 2); (6, 7, Color 1)]
  [:: Classes [:: 1; 2; 2; 3; 1; 1; 3; 2; 1; 1]; Match [::]; Classes [:: 1; 5; 6; 9; 10]; Grow [:: (0, 1, [:: 3; 2])];
      Grow [:: (4, 3, [:: 2])]; Grow [:: (5, 3, [:: 2])]; Grow [:: (8, 7, [:: 2])]; Grow [:: (9, 7, [:: 2])];
      Divide [:: (3, [:: 4; 5], [:: 2]); (7, [:: 8; 9], [:: 2])]; ColorConflicts [:: (0, 2); (3, 1); (7, 2)];
      Block [:: 1]; Block [:: 0; 0]; Match [:: (3, 5)]; Classes [:: 10]; Grow [:: (9, 7, [:: 3])]; Divide [::];
      ColorConflicts [:: (9, 1)]; Block [:: 0]; Recolor [:: ((1, 3), 5)]].

Definition blocking_footprint_witness := Witness Basic 2 6
  [:: (0, 1, Blank); (0, 2, Color 2); (0, 3, Color 3); (2, 4, Color 1); (4, 5, Color 2)]
  [:: Classes [:: 1; 2; 4; 3; 2; 1]; Grow [:: (0, 1, [:: 2; 3; 2])]; ColorConflicts [:: (0, 1)]; Block [:: 2];
      Recolor [:: ((2, 4), 5)]].

Definition uncolored_independent_witness := Witness Bipartite 4 4
  [:: (0, 3, Color 1); (0, 1, Blank); (1, 2, Color 2); (2, 3, Blank)]
  [:: Match [::]; Pick [:: (0, 1); (3, 2)]; Divide [:: (0, [:: 1], [:: 2]); (3, [:: 2], [:: 2])];
      ColorConflicts [:: (0, 2); (3, 1)]; Block [:: 0]; Match [:: (0, 1)]].

Definition reverse_fan_k_colors_witness := Witness Bipartite 4 4
  [:: (0, 1, Blank); (0, 2, Blank); (0, 3, Blank)]
  [:: Match [:: (0, 1)]; Pick [:: (0, 2); (0, 3)]; Divide [:: (0, [:: 2; 3], [:: 2])]; ColorConflicts [:: (0, 1)];
      Block [:: 0]; Match [::]; Pick [:: (0, 3)]; Divide [:: (0, [:: 3], [:: 3])]; ColorConflicts [:: (0, 1)];
      Block [:: 0]].

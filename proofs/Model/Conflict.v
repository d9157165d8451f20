(** How a repair bears on other fans: the conflict graph, and destruction (Sections 3.1, 4.2 and 4.3). *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Import Model.Coloring Model.Setup Model.Fan.

(** The nodes to which F has an arc. A path that ends at its own fan, as in Case 2, makes none. *)
Definition conflicts S φ α (nodes : seq fan) F : seq fan :=
  let p := fan_path φ α F (reach S).+1 in
  if size p <= reach S then [seq W <- nodes | (center W != center F) && (last (center F) p \in fan_vertices W)]
  else [::].

(** A coloring of the conflict graph names each node by its center. Its O(1) is 3. *)
Definition conflict_color (colors : seq (vertex * nat)) F := odflt 0 (lookup colors (center F)).

Definition conflict_coloring S φ α nodes colors :=
  all (fun F => (0 < conflict_color colors F <= 3) &&
                all (fun W => conflict_color colors W != conflict_color colors F) (conflicts S φ α nodes F)) nodes.

(** The whole path of r, which is not empty, ends at x. *)
Definition ends_at r (x : vertex) := [&& blocked r == 0, ~~ nilp (route r) & far_end r == x].

(** Section 4.2, Case 3: r ends at the center of W, a sub-reverse fan of its own β. *)
Definition semi_destroys r W := [&& is_sub_reverse W, beta W == beta (fan_of r) & ends_at r (center W)].

(** r destroys W, which still waits for its repair. *)
Definition destroys S r W :=
  let F := fan_of r in
  let basic := if algo S is Basic then true else false in
  if blocked r is i.+1 then (* M(·) grows at both ends of the blocking edge, and only Section 3.1 counts that *)
    [&& basic, ~~ destroy_on_loss (amended S) & has (mem (fan_vertices W)) [:: route_vertex r i; route_vertex r i.+1]]
  else (* Section 3.1, and Cases 1 and 2 of Section 4.2 *)
    has (ends_at r) (if is_sub_reverse W then leaves W else fan_vertices W) &&
    (if center W == center F then sibling_leaf (amended S)
     else [|| beta W == beta F, basic | later_beta (amended S)]).

(** r destroys W, which is semi-destroyed. *)
Definition destroys_semi S r W := destroys S r W || semi_destroyed_again (amended S) && semi_destroys r W.

(** The fans of the phase that are neither repaired nor destroyed. *)
Record pool := Pool { waiting : seq fan; semi : seq fan }.

Definition after_repair S (P : pool) r : pool :=
  Pool [seq W <- waiting P | ~~ destroys S r W && ~~ semi_destroys r W]
       ([seq W <- semi P | ~~ destroys_semi S r W] ++ [seq W <- waiting P | semi_destroys r W]).

(** The claims about repairs, as spec/claims.go has them, with their amendments. Each is of every run under the
    reading R: every graph, proper start, T ≥ 1, blocking rule and legal choice.
    Theorems.v proves each for [repaired], and refutes several for other readings. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.
From Vizing Require Export Model.Claims.

Definition pool_of s :=
  match next s with ForBeta fans => Pool fans [::] | Repairing _ _ _ P | RepairingSemi _ P => P | _ => Pool [::] [::] end.

(** The fans of the β loop that are neither repaired nor destroyed. *)
Definition outstanding s := waiting (pool_of s) ++ semi (pool_of s).

Definition at_repair_line s := match next s with Repairing _ _ _ _ | RepairingSemi _ _ => true | _ => false end.

(** The coloring if r were the only repair of its step. *)
Definition alone s r := land (phi s) (repair_writes (phi s) (alpha s) r).

Definition harms S r W := destroys S r W || semi_destroys r W.

(** r may change M(x): in its fan, at the far end of what it augments, and, by a gain alone, beyond its blocking edge. *)
Definition in_footprint r (x : vertex) (gain : bool) :=
  [|| x \in fan_vertices (fan_of r), x == far_end r | [&& 0 < blocked r, x == route_vertex r (blocked r) & gain]].

Section Claims.
Variable R : reading.

(** S is a setup with the reading R, and one of its runs comes to s. *)
Definition comes_to S s := [/\ valid S, amended S = R & reachable S s].

(** One of its runs takes the step e from s to s'. *)
Definition takes S s e s' := comes_to S s /\ step S s e = Some s'.

(** Each color is a matching. *)
Definition proper_claim := forall S s, comes_to S s -> is_proper (phi s).

(** What is colored is the setup's graph, and within the palette until the ⋆ edges are recolored. *)
Definition palette_claim := forall S s, comes_to S s ->
  [/\ same_graph (phi s) (start S), simple (phi s) & next s <> Done -> colors_within (phi s) (palette S)].

(** A fan that is neither destroyed nor semi-destroyed is still a fan, up to its repair. *)
Definition intact_claim := forall S s, comes_to S s -> all (intact S (phi s) (alpha s)) (waiting (pool_of s)).

(** A repair leaves exactly one uncolored edge fewer, alone or among the others of its step. *)
Definition one_edge_claim := forall S s e s', takes S s e s' -> at_repair_line s ->
  (forall r, r \in repairs S s e -> uncolored (phi s) = uncolored (alone s r) + 1) /\
  uncolored (phi s) = uncolored (phi s') + size (repairs S s e).

(** Section 2, from a start with no ⋆ edge: a run takes two events for an edge and one to end,
    and at its end every edge has one of Δ+1 colors. *)
Definition vizing_claim := forall S events s, valid S -> amended S = R -> algo S = Sequential ->
  max_load (start S) = 0 -> run S events = Some s ->
  size events <= 2 * uncolored (start S) + 1 /\
  (final s -> [/\ is_proper (phi s), uncolored (phi s) = 0, max_load (phi s) = 0 & colors_within (phi s) (Delta S + 1)]).

(** A node has an arc exactly to the other nodes at which its whole path ends, if that is within reach.
    There is at most one. *)
Definition out_degree_claim := forall S s fans β F, comes_to S s -> next s = ForBeta fans ->
  let nodes := with_beta β fans in F \in nodes ->
  let arcs := conflicts S (phi s) (alpha s) nodes F in let p := fan_path (phi s) (alpha s) F (size (phi s)) in
  size arcs <= 1 /\
  forall W, (W \in arcs) = [&& W \in nodes, W != F, size p <= reach S & last (center F) p \in fan_vertices W].

(** The paths P(T) of one step share no vertex, and none ends at another fan of that step, but harmlessly. *)
Definition independent_claim := forall S s e s', takes S s e s' ->
  uniq (repairs S s e) /\
  forall r r', r \in repairs S s e -> r' \in repairs S s e -> r != r' ->
    (forall x, x \in route_vertices r -> x \notin route_vertices r') /\
    (forall x, ends_at r x -> x \in fan_vertices (fan_of r') -> harmless (phi s) (alpha s) (fan_of r') x).

(** A repair changes M(·) only in its footprint, and a step only in those of its repairs. *)
Definition footprint_claim := forall S s e s' x c, takes S s e s' -> at_repair_line s ->
  (forall r, r \in repairs S s e -> misses (alone s r) x c != misses (phi s) x c ->
     in_footprint r x (misses (alone s r) x c)) /\
  (misses (phi s') x c != misses (phi s) x c -> has (fun r => in_footprint r x (misses (phi s') x c)) (repairs S s e)).

(** A repair destroys or semi-destroys at most one other fan, and each of the rest is still a fan after it.
    So for each repair, the step of a conflict color uses up at most two fans. *)
Definition destroys_one_claim := forall S s e s', takes S s e s' ->
  (forall r, r \in repairs S s e ->
     count (harms S r) [seq W <- outstanding s | W != fan_of r] <= 1 /\
     forall W, W \in waiting (pool_of s) -> W != fan_of r -> ~~ harms S r W -> intact S (alone s r) (alpha s) W) /\
  (forall bs, e = Block bs -> algo S <> Sequential ->
     size (outstanding s) <= size (outstanding s') + 2 * size (repairs S s e)).

(** Claim 4.3. After the repair of a sub-reverse fan its center has α, and has lost no color but α and the fan's β.
    Another fan of that center is unharmed, unless the path ends at one of its leaves. *)
Definition siblings_claim := forall S s e s' r, takes S s e s' -> r \in repairs S s e ->
  let F := fan_of r in let w := center F in is_sub_reverse F ->
  [/\ ~~ misses (phi s') w (alpha s),
      forall c, c != alpha s -> c != beta F -> misses (phi s) w c -> misses (phi s') w c &
      forall W, W \in waiting (pool_of s) -> W != F -> center W = w -> ~~ has (ends_at r) (leaves W) ->
        ~~ harms S r W /\ intact S (alone s r) (alpha s) W].

(** When its line runs, a semi-destroyed fan misses α at its center, and has two or three uncolored edges to leaves
    that miss α. *)
Definition semi_destroyed_claim := forall S s, comes_to S s -> forall β P, next s = RepairingSemi β P ->
  forall F, F \in semi P ->
  [/\ misses (phi s) (center F) (alpha s), 2 <= size (leaves F) <= 3 &
      forall x, x \in leaves F -> paint_of (phi s) (center F) x = Some Blank /\ misses (phi s) x (alpha s)].

End Claims.

(** The claims of Section 3.2 about the load that need no probability. No run consults them. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq div bigop order ssralg ssrnum rat.
From Vizing Require Export Model.Safety Model.Bounds.

(** All the repairs of a run from s. *)
Fixpoint repairs_from S s (events : seq event) : seq repair :=
  if events is e :: rest then repairs S s e ++ (if step S s e is Some s' then repairs_from S s' rest else [::])
  else [::].

(** r has a path, and v lies on its P(T). *)
Definition passes (v : vertex) r := ~~ nilp (route r) && (v \in route_vertices r).

(** Lemma 3.5's Q = Σ_v z^ℓ(v), for z = 1+δ. *)
Definition potential (z : rat) φ : rat := (\sum_(v <- vertices φ) z ^+ load φ v)%R.

(** For λ = p/q, the integer z will do as 1+δ on n vertices: n·3^(δ/λ) ≤ z^(z/λ). This stands for Φ(0) ≤ 1,
    with 3 in place of e. A Go test holds spec.GreedyBase to it. *)
Definition greedy_base n p q z := (1 < z) && (n ^ p * 3 ^ (z.-1 * q) <= z ^ (z * q)).

(** ⌊(1+δ)/λ⌋. *)
Definition greedy_load_bound p q z := z * q %/ p.

(** A repaired run of Algorithm 1, 2 or 4, from a start with no ⋆ edge. The uncolored graph is such a start. *)
Definition fresh S := [/\ valid S, amended S = repaired, algo S <> Sequential & max_load (start S) = 0].

(** What Lemma 3.5 asks, for λ = p/q and 1+δ = z: the greedy rule, and T ≥ 2tλ. *)
Definition greedy_setup S p q z :=
  [/\ fresh S, rule S = Greedy z 1, 0 < q < p, greedy_base (size (start S)) p q z &
      2 * max_steps S * p <= truncation S * q].

Section Claims.
Variable R : reading.

(** A step gives a vertex at most one new ⋆ edge, and in a whole run at most t paths pass it. *)
Definition paths_per_vertex_claim := forall S v,
  (forall s e s', takes R S s e s' -> load (phi s') v <= load (phi s) v + 1) /\
  (forall events s, valid S -> amended S = R -> algo S <> Sequential -> run S events = Some s ->
     count (passes v) (repairs_from S (initial S) events) <= max_steps S).

(** Under random blocking, the ⋆ edges remain a matching. *)
Definition load_one_claim := forall S s, comes_to R S s ->
  rule S = Random -> max_load (start S) <= 1 -> max_load (phi s) <= 1.

(** Φ does not rise: a repair line multiplies Q by at most 1+2δ/T, and no other line raises it. *)
Definition potential_claim := forall S s e s' a b, takes R S s e s' -> rule S = Greedy a b -> 0 < b <= a ->
  let z : rat := (a%:R / b%:R)%R in
  (potential z (phi s') <= (1 + 2%:R * (z - 1) / (limit S)%:R) ^+ is_block e * potential z (phi s))%R.

End Claims.

(** The subroutines that the paper cites. Each is a specification, and any result that meets it is legal. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq path.
From Vizing Require Import Model.Coloring.

(** [cs] gives each vertex of V, in order, one of k classes, and vertices within h hops differ. *)
Definition hop_coloring φ h k (V : seq vertex) (cs : seq nat) :=
  [&& size cs == size V, all (fun c => 0 < c <= k) cs &
      pairwise (fun x y => if x.2 == y.2 then ~~ within φ h x.1 y.1 else true) (zip V cs)].

(** The classes that are not empty, by rising number. *)
Definition classes_of (V : seq vertex) (cs : seq nat) : seq (seq vertex) :=
  [seq [seq x.1 | x <- zip V cs & x.2 == c] | c <- sort leq (undup cs)].

Definition ends (M : seq edge) : seq vertex := unzip1 M ++ unzip2 M.

(** E_{γ,α} for the class V (Algorithm 2, line 6), or E_α (Algorithm 4, line 3). Each edge starts in V. *)
Definition matchable φ (V : seq vertex) α : seq edge :=
  [seq (u, v) | u <- [seq u <- V | misses φ u α], v <- [seq v <- across φ u Blank | misses φ v α]].

(** M is a maximal matching of the edges E, in either direction. *)
Definition maximal_matching (E M : seq edge) :=
  [&& all (fun e => (e \in E) || ((e.2, e.1) \in E)) M, uniq (ends M) &
      all (fun e => (e.1 \in ends M) || (e.2 \in ends M)) E].

(** Section 3.2: the ⋆ edges, lower end first, get 2ℓ−1 colors above k, and those that touch differ. *)
Definition star_coloring φ k (new : seq (edge * color)) :=
  [&& perm_eq (unzip1 new) (edges_with φ Star), all (fun x => k < x.2 <= k + (2 * max_load φ - 1)) new &
      pairwise (fun x y => if x.2 == y.2 then uniq (ends [:: x.1; y.1]) else true) new].

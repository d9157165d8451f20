(** Graphs and partial edge colorings (Section 2). *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq.

Notation vertex := nat (only parsing).
Notation color := nat (only parsing).
Notation edge := (vertex * vertex)%type (only parsing).

(** What an edge carries: ⊥, ⋆ or a color. *)
Inductive paint := Blank | Star | Color (c : color).

Definition same_paint p q :=
  match p, q with Blank, Blank | Star, Star => true | Color c, Color d => c == d | _, _ => false end.
Lemma same_paintP : Equality.axiom same_paint.
Proof. by case=> [||c] [||d] /=; try constructor; last by apply: (iffP eqP) => [->|[]]. Qed.
Canonical paint_eqType := EqType paint (EqMixin same_paintP).

(** The first value that a list of pairs has for a key. *)
Fixpoint lookup {A} (pairs : seq (nat * A)) (key : nat) : option A :=
  if pairs is (k, a) :: rest then if k == key then Some a else lookup rest key else None.

(** A graph together with its coloring φ. Row v lists the neighbors of v, each with the paint of the edge to it. *)
Definition coloring := seq (seq (vertex * paint)).

Section Reading.
Variable φ : coloring.

Definition vertices : seq vertex := iota 0 (size φ).
Definition arcs (v : vertex) := nth [::] φ v.
Definition neighbors v : seq vertex := unzip1 (arcs v).
Definition max_degree := foldr maxn 0 (map size φ).

(** φ(uv), or None if uv is no edge. *)
Definition paint_of (u v : vertex) : option paint := lookup (arcs u) v.

(** The neighbors that v reaches by an edge of paint p. *)
Definition across v (p : paint) : seq vertex := [seq a.1 | a <- arcs v & same_paint a.2 p].

(** The edges of paint p, each once, with the lower end first. *)
Definition edges_with p : seq edge := [seq (u, v) | u <- vertices, v <- [seq v <- across u p | u < v]].

(** No edge at v has color c. M(v) is the set of such c within the palette. *)
Definition misses v (c : color) := nilp (across v (Color c)).
Definition incomplete v := ~~ nilp (across v Blank).
Definition uncolored := size (edges_with Blank).

(** ℓ(v) and ℓ(G) (Section 3.2). *)
Definition load v := size (across v Star).
Definition max_load := foldr maxn 0 (map load vertices).

(** dist(u, v) ≤ h. *)
Fixpoint within h (u v : vertex) :=
  (u == v) || (if h is h'.+1 then has (fun x => within h' x v) (neighbors u) else false).

(** No loop, no double edge, and both ends of an edge list it, with the same paint. *)
Definition simple :=
  all (fun u => uniq (u :: neighbors u) && all (fun a => paint_of a.1 u == Some a.2) (arcs u)) vertices.

Definition colors_at v : seq color := pmap (fun a => if a.2 is Color c then Some c else None) (arcs v).

(** Each color is a matching. The ⋆ edges need not be one. *)
Definition is_proper := all (fun v => uniq (colors_at v)) vertices.

(** Every color in use is one of 1, …, k. *)
Definition colors_within k := all (fun v => all (fun c => 0 < c <= k) (colors_at v)) vertices.

(** Every edge has exactly one end in [side]. *)
Definition splits (side : seq vertex) :=
  all (fun u => all (fun v => (u \in side) != (v \in side)) (neighbors u)) vertices.

End Reading.

(** A write gives an edge a paint. *)
Notation write := (edge * paint)%type (only parsing).

Definition is_edge (e : edge) (u v : vertex) := (e.1 == u) && (e.2 == v) || (e.1 == v) && (e.2 == u).

(** The paint of uv after the writes, if it was p. Of two writes to one edge, the later wins. *)
Definition painted (writes : seq write) u v p := foldl (fun p w => if is_edge w.1 u v then w.2 else p) p writes.

(** The writes land, whether or not the result is proper. *)
Definition land (φ : coloring) (writes : seq write) : coloring :=
  mkseq (fun u => [seq (a.1, painted writes u a.1 a.2) | a <- arcs φ u]) (size φ).

(** The graph on the vertices 0, …, n−1 with these painted edges. *)
Definition graph n (edges : seq write) : coloring :=
  mkseq (fun u => pmap (fun '(x, y, p) => if x == u then Some (y, p) else if y == u then Some (x, p) else None) edges) n.

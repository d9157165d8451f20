(* The first line of a trace, as a setup that the theorems apply to. *)

open Json

(* The model keeps a graph in lists, and its time grows faster than the square of their length. *)
let max_vertices = 2000

(* It also lists the pairs (class, α) of an iteration. *)
let max_degree = 500

type t = { setup : Model.setup; vertices : int; derandomized : bool; has_papers_t : bool }

let amendments =
  [ "shared-path"; "later-beta"; "sibling-leaf"; "semi-destroyed-again"; "destroy-on-loss"; "merge-frees-alpha";
    "uncolored-independent"; "open-center"; "harmless-end"; "blocking-footprint"; "reverse-fan-k-colors";
    "chord-occupies-four" ]

(* In version 1, every reading destroys siblings, and has later-beta unless "without" names it. *)
let reading version j : Model.reading =
  let repaired = optional "reading" (one_of [ ("repaired", true); ("literal", false) ]) j <> Some false in
  let without = optional "without" (list (one_of (List.map (fun a -> (a, a)) amendments))) j in
  let kept name = not (List.mem name (Option.value without ~default:[])) in
  let has name = repaired && kept name in
  { shared_path = has "shared-path";
    later_beta = (if version = 1 then kept else has) "later-beta";
    sibling_leaf = version = 1 || has "sibling-leaf";
    semi_destroyed_again = has "semi-destroyed-again";
    destroy_on_loss = has "destroy-on-loss" }

(* Any 1+δ ≥ 2 ranks edges alike: by the greater load of their ends, then by the lesser. Lemma 3.5's is above 2.
   Corollary 1.2 only fixes the draws of the random rule. *)
let rules : (string * Model.blocking) list =
  [ ("random", Random); ("greedy", Greedy (Z.of_int 2, Z.one)); ("uniform", Uniform); ("derandomized", Random) ]

let algorithms : (string * Model.algorithm) list =
  [ ("sequential", Sequential); ("basic", Basic); ("faster", Faster); ("bipartite", Bipartite) ]

(* Section 3.2: 9844·Δ⁷·t for a load of one, and else ⌈2tλ⌉, with the t of spec/parameters.go. *)
let papers_truncation (s : Model.setup) n lambda =
  let delta = Z.to_int (Model.delta s) and palette = Z.to_int (Model.palette s) in
  let classes, lines, divisor =
    match s.algo with Faster -> (delta + 1, 4, 16) | Bipartite -> (1, 4, 8) | _ -> ((delta * delta) + 1, 3, 4)
  in
  let iterations = 2 * divisor * Z.log2up (Z.of_int (max n 2)) in
  let t = List.fold_left (fun t x -> Z.mul t (Z.of_int x)) Z.one [ iterations; classes; palette; palette; lines ] in
  Z.max Z.one
    (if s.rule = Random then Z.(of_int 9844 * pow (of_int delta) 7 * t)
     else Z.(cdiv (of_int 2 * t * Q.num lambda) (Q.den lambda)))

let truncation j =
  let t = big_natural j in
  if Z.sign t = 0 || not (Z.fits_int64 t) then must_be "from 1 to 2^63-1, or left out for the paper's" j;
  t

let above low j =
  let x = rational j in
  if Q.leq x (Q.of_int low) || Q.gt x (Q.of_int 1_000_000) then
    must_be (Printf.sprintf "above %d and at most 1000000" low) j;
  x

(* The vertices at an even distance from the least one of their component. The model judges the result. *)
let even_side graph n =
  let side = Array.make n None in
  let rec visit even v =
    if side.(Z.to_int v) = None then begin
      side.(Z.to_int v) <- Some even;
      List.iter (visit (not even)) (Model.neighbors graph v)
    end
  in
  List.iter (visit true) (Model.vertices graph);
  List.filter (fun v -> side.(Z.to_int v) = Some true) (Model.vertices graph)

(* [valid] of Model/Setup.v. *)
let validate (s : Model.setup) n =
  if not (Model.well_formed s) then
    if not (Model.simple s.start) then Fault.bad "the graph has a loop or a repeated edge"
    else if not (Model.is_proper s.start) then Fault.bad "the start coloring is improper"
    else Fault.bad "the start has a color outside the palette, 1 to %s" (Z.to_string (Model.palette s));
  if s.algo = Bipartite && not (Model.splits s.start (even_side s.start n)) then
    Fault.bad "the bipartite algorithm needs a bipartite graph, and this one has an odd cycle"

let read j =
  let event = get "event" string j in
  if event <> "start" then Fault.bad "a trace begins with the event \"start\", not %s" (quote event);
  let version = Z.to_int (get "version" natural j) in
  if version < 1 || version > 2 then Fault.bad "unknown trace version %d; this program reads versions 1 and 2" version;
  only [ "event"; "version"; "algorithm"; "vertices"; "edges"; "reading"; "without"; "blocking"; "T"; "lambda";
         "epsilon"; "first_alpha"; "names" ] j;
  let n = Z.to_int (get "vertices" natural j) in
  if n > max_vertices then Fault.bad "the graph has %d vertices, and the model takes at most %d" n max_vertices;
  optional "names" (list string) j |> Option.iter (fun names ->
    if List.length names <> n then Fault.bad "there are %d names for %d vertices" (List.length names) n);
  let s : Model.setup =
    { algo = get "algorithm" (one_of algorithms) j;
      amended = reading version j;
      rule = Option.value (optional "blocking" (one_of rules) j) ~default:Model.Random;
      truncation = Z.one;
      start = Model.graph (Z.of_int n) (get "edges" (list (Event.write n)) j);
      first_alpha = Z.of_int (Option.value (optional "first_alpha" (between 1 (1 lsl 30)) j) ~default:1) }
  in
  let lambda = Option.value (optional "lambda" (above 1) j) ~default:(Q.of_int 2) in
  let s = { s with truncation = Option.value (optional "T" truncation j) ~default:(papers_truncation s n lambda) } in
  validate s n;
  (* Up to this degree no ε splits a graph; see spec/split.go. *)
  if optional "epsilon" (above 0) j <> None && Z.gt (Model.delta s) (Z.of_int 1024) then
    Fault.bad "the model lacks the splitting of Lemma 3.4, which an epsilon may ask for once Δ is above 1024";
  if Z.to_int (Model.delta s) > max_degree then
    Fault.bad "Δ is %s, and the model takes at most %d" (Z.to_string (Model.delta s)) max_degree;
  { setup = s;
    vertices = n;
    derandomized = optional "blocking" string j = Some "derandomized";
    has_papers_t = s.algo <> Sequential && optional "T" truncation j = None }

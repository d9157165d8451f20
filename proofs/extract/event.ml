(* The lines of a trace after the first, as docs/traces.md describes them. *)

type vertex = Z.t
type color = Z.t
type write = (vertex * vertex) * Model.paint

type stated_fan = { alpha : color; fan : Model.fan }
type join = { center : vertex; at : vertex; writes : write list }
type node = { center : vertex; color : Z.t; next : vertex option }
type repair = { center : vertex; route : vertex list; blocked : Z.t; writes : write list }

type t =
  | Schedule of int * (vertex * Z.t) list
  | Phase of Z.t * color
  | Matching of (vertex * vertex) list
  | Grow of stated_fan list
  | Merge of join list
  | Items of stated_fan list
  | Conflicts of color * node list
  | Step of int * repair list
  | Freeze of vertex list
  | Iteration
  | Recolor of write list
  | Fix
  | End of string

open Json

(* Each reader takes the number of vertices, n. *)
let vertex n j = Z.of_int (between 0 (n - 1) j)

let paint j : Model.paint =
  match between (-1) 0x7fff_ffff j with -1 -> Star | 0 -> Blank | c -> Color (Z.of_int c)

let pair first second j = match list Fun.id j with [ x; y ] -> (first x, second y) | _ -> must_be "a pair" j

let write n j : write =
  match list Fun.id j with [ u; v; c ] -> ((vertex n u, vertex n v), paint c) | _ -> must_be "[u, v, color]" j

let fan n kind m j =
  let leaves = get "leaves" (list (vertex n)) j and center = get "center" (vertex n) j in
  let alpha = get "alpha" natural j in
  let m = match m with Some m -> m | None -> List.map (fun _ -> alpha) leaves in
  if List.compare_lengths leaves m <> 0 then
    Fault.bad "the fan at %s has %d leaves, and %d colors in \"m\"" (Z.to_string center)
      (List.length leaves) (List.length m);
  { alpha; fan = { kind; center; beta = get "beta" natural j; spokes = List.combine leaves m } }

let normal_fan n j =
  only [ "center"; "alpha"; "beta"; "leaves"; "m" ] j;
  fan n Normal (Some (get "m" (list natural) j)) j

let item n j =
  only [ "kind"; "center"; "alpha"; "beta"; "leaves" ] j;
  fan n (get "kind" (one_of [ ("sub-reverse", Model.SubReverse); ("alpha-edge", Model.AlphaEdge) ]) j) None j

let join n j : join =
  only [ "center"; "at"; "writes" ] j;
  { center = get "center" (vertex n) j; at = get "at" (vertex n) j; writes = get "writes" (list (write n)) j }

let node n j : node =
  only [ "center"; "color"; "next" ] j;
  { center = get "center" (vertex n) j; color = get "color" natural j; next = optional "next" (vertex n) j }

let repair n j : repair =
  only [ "path"; "blocked"; "writes" ] j;
  match get "path" (list (vertex n)) j with
  | [] -> Fault.bad "\"path\" is empty; even a path of no edges lists its center"
  | center :: route ->
      let blocked = Option.value (optional "blocked" natural j) ~default:Z.zero in
      { center; route; blocked; writes = get "writes" (list (write n)) j }

(* The model has no rounds, radii or expectations, so these fields need only be well formed. *)
let unmodelled key read j = ignore (get key read j)

let unmodelled_if_given key read j = ignore (optional key read j)

let read n j =
  let has keys = only ("event" :: keys) j and small j = Z.to_int (natural j) in
  let sole key read = has [ key ]; get key (list read) j in
  match get "event" string j with
  | "schedule" ->
      has [ "hops"; "classes" ];
      Schedule (get "hops" small j, get "classes" (list (pair (vertex n) natural)) j)
  | "phase" -> has [ "class"; "alpha" ]; Phase (get "class" natural j, get "alpha" natural j)
  | "matching" -> Matching (sole "edges" (pair (vertex n) (vertex n)))
  | "grow" -> Grow (sole "fans" (normal_fan n))
  | "merge" -> Merge (sole "joins" (join n))
  | "items" -> Items (sole "items" (item n))
  | "conflicts" -> has [ "beta"; "nodes" ]; Conflicts (get "beta" natural j, get "nodes" (list (node n)) j)
  | "step" ->
      has [ "line"; "radius"; "rounds"; "repairs" ];
      unmodelled_if_given "radius" natural j;
      unmodelled_if_given "rounds" big_natural j;
      Step (get "line" small j, get "repairs" (list (repair n)) j)
  | "freeze" -> Freeze (sole "centers" (vertex n))
  | "iteration" -> has []; Iteration
  | "recolor" -> Recolor (sole "writes" (write n))
  | "fix" ->
      has [ "vertex"; "before"; "after" ];
      unmodelled "vertex" (vertex n) j;
      unmodelled "before" rational j;
      unmodelled "after" rational j;
      Fix
  | "end" ->
      has [ "outcome"; "rounds" ];
      unmodelled_if_given "rounds" big_natural j;
      End (get "outcome" (one_of (List.map (fun x -> (x, x)) [ "colored"; "frozen"; "aborted" ])) j)
  | "split" | "part" -> Fault.bad "the model lacks the splitting of Lemma 3.4"
  | "start" -> Fault.bad "a second start event; a file holds one trace"
  | name -> Fault.bad "unknown event %s" (quote name)

(* The words of a refusal. Lists are written as in a trace. *)

open Printf

let number = Z.to_string

let some show items =
  let shown = List.filteri (fun i _ -> i < 12) items in
  String.concat "," (List.map show shown) ^ if List.compare_lengths shown items < 0 then ",…" else ""

let list show items = "[" ^ some show items ^ "]"
let numbers = list number
let edge (u, v) = numbers [ u; v ]

let write (((u, v), paint) : Event.write) =
  numbers [ u; v; (match paint with Blank -> Z.zero | Star -> Z.minus_one | Color c -> c) ]

let fan ({ alpha; fan = f } : Event.stated_fan) =
  let kind = match f.kind with Normal -> "fan" | SubReverse -> "sub-reverse fan" | AlphaEdge -> "αβ-edge" in
  sprintf "the %s at %s with α = %s, β = %s, leaves %s%s" kind (number f.center) (number alpha) (number f.beta)
    (numbers (List.map fst f.spokes))
    (if f.kind = Normal then " and m " ^ numbers (List.map snd f.spokes) else "")

(* An event, without its lists. *)
let event : Event.t -> string = function
  | Schedule (hops, _) -> sprintf "a %d-hop schedule" hops
  | Phase (c, alpha) -> sprintf "the phase of class %s and α = %s" (number c) (number alpha)
  | Matching _ -> "a matching"
  | Grow _ -> "a grow"
  | Merge _ -> "a merge"
  | Items _ -> "the items"
  | Conflicts (beta, _) -> "the conflicts of β = " ^ number beta
  | Step (line, _) -> sprintf "a step of line %d" line
  | Freeze _ -> "a freeze"
  | Iteration -> "the end of the iteration"
  | Recolor _ -> "a recolor"
  | Fix -> "a fix"
  | End outcome -> "the end, as " ^ outcome

(* Runs the model along a trace. The model's stage says which event is due. The event's open choices go to
   [Model.step], which alone makes the next state, and all else that it states is compared with the model's own. *)

open Printf

type t = {
  setup : Model.setup;
  trace : Cursor.t;
  class_of : Z.t array; (* the model's classes have no numbers *)
  mutable beta : Z.t; (* the last β of the phase so far *)
  mutable uncolored : Z.t; (* when the pass of the while loop began *)
  mutable writes : int;
}

(* Comparisons *)

let equal what show ~expected ~found =
  if expected <> found then Fault.refuse what ~expected:(show expected) ~found:(show found)

(* The two lists must have the same items, as often, in any order. A refusal shows only those that differ. *)
let same what show ~expected ~found =
  let rec differ lacking extra = function
    | x :: xs, y :: ys when x = y -> differ lacking extra (xs, ys)
    | x :: xs, (y :: _ as ys) when x < y -> differ (x :: lacking) extra (xs, ys)
    | xs, y :: ys -> differ lacking (y :: extra) (xs, ys)
    | xs, [] -> (List.rev_append lacking xs, List.rev extra)
  in
  match differ [] [] (List.sort compare expected, List.sort compare found) with
  | [], [] -> ()
  | [], extra -> Fault.refuse what ~expected:"no more" ~found:(Show.some show extra ^ " too")
  | lacking, [] -> Fault.refuse what ~expected:(Show.some show lacking ^ " too") ~found:"no more"
  | lacking, extra -> Fault.refuse what ~expected:(Show.some show lacking) ~found:(Show.some show extra)

let lower_first (u, v) = (Z.min u v, Z.max u v)
let centers = List.map (fun (f : Model.fan) -> f.center)
let at what v = sprintf "%s at %s" what (Show.number v)

let same_writes what ~expected ~found =
  let plain = List.map (fun (e, paint) -> (lower_first e, paint)) in
  same ("the writes of " ^ what) Show.write ~expected:(plain expected) ~found:(plain found)

let same_fans alpha fans found = same "the fans" Show.fan ~expected:(List.map (fun fan -> { Event.alpha; fan }) fans) ~found

(* Steps *)

(* One step of the model, whose coloring must be the one that the trace's own writes give. *)
let step r ?(writes = []) ?(refused = fun () -> ("a legal choice", "one that the model refuses")) s event =
  match Model.step r.setup s event with
  | None ->
      let expected, found = refused () in
      Fault.refuse "the choice" ~expected ~found
  | Some next ->
      let stated = if writes = [] then s.phi else Model.land0 s.phi writes in
      if stated != next.phi && stated <> next.phi then begin
        let edges phi = List.concat (List.mapi (fun u -> List.map (fun (v, p) -> ((Z.of_int u, v), p))) phi) in
        let once phi = List.filter (fun ((u, v), _) -> Z.lt u v) (edges phi) in
        same "the coloring that results" Show.write ~expected:(once next.phi) ~found:(once stated)
      end;
      r.writes <- r.writes + List.length writes;
      next

let schedule r s hops vertices =
  let classes = Cursor.expect r.trace (Schedule (hops, [])) (function Schedule (h, c) when h = hops -> Some c | _ -> None) in
  equal "the vertices of the schedule" Show.numbers ~expected:vertices ~found:(List.map fst classes);
  if hops < 4 then List.iter (fun (v, c) -> r.class_of.(Z.to_int v) <- c) classes;
  let classes = List.map snd classes in
  step r s (Classes classes) ~refused:(fun () -> (sprintf "a %d-hop coloring within its palette" hops, Show.numbers classes))

let matching r (s : Model.state) =
  let edges = Cursor.expect r.trace (Matching []) (function Matching edges -> Some edges | _ -> None) in
  let alpha = Model.alpha s in
  step r s (Match edges) ~writes:(List.map (fun e -> (e, Model.Color alpha)) edges) ~refused:(fun () ->
    ("a maximal matching of " ^ Show.list Show.edge (Model.matchable s.phi (Model.current_class s) alpha),
     Show.list Show.edge edges))

(* The choices behind the fans of a grow event. The fans must be those that the model grows from them. *)
let growth r (s : Model.state) alpha =
  let stated = Cursor.expect r.trace (Grow []) (function Grow fans -> Some fans | _ -> None) in
  let seed (x : Event.stated_fan) =
    let seed = ((x.fan.center, Model.leaf x.fan Z.zero), List.map snd x.fan.spokes) in
    if Model.grow r.setup s.phi seed = None then
      Fault.refuse (at "the fan" x.fan.center) ~found:(Show.fan x)
        ~expected:"an uncolored first edge, each m(x) missing at x, and an end where condition (i) or (ii) first holds";
    seed
  in
  let seeds = List.map seed stated in
  same_fans alpha (Model.grown r.setup s seeds) stated;
  seeds

let grow_one r s =
  let alpha =
    match Cursor.accept r.trace (function Phase (c, alpha) when c = Z.one -> Some alpha | _ -> None) with
    | Some alpha -> alpha
    | None -> Fault.refuse "the next event" ~expected:"a phase of class 1" ~found:(Show.event (Cursor.peek r.trace))
  in
  match growth r s alpha with
  | [ seed ] ->
      step r s (GrowOne (alpha, seed)) ~refused:(fun () -> ("an α that the center misses", Show.number alpha))
  | seeds -> Fault.refuse "the fans" ~expected:"one" ~found:(string_of_int (List.length seeds))

(* Algorithm 3, for the new fans. It returns the writes that the trace states. *)
let merge r active fans =
  let meets (f : Model.fan) = Option.map (fun x -> (f.center, x)) (Model.meeting active f) in
  let meetings = List.filter_map meets fans in
  let wanted : Event.t -> _ = function Merge joins -> Some joins | _ -> None in
  let joins =
    if meetings = [] then Option.value (Cursor.accept r.trace wanted) ~default:[]
    else Cursor.expect r.trace (Merge []) wanted
  in
  same "the joins, as [center, at]" Show.edge ~expected:meetings
    ~found:(List.map (fun (j : Event.join) -> (j.center, j.at)) joins);
  joins |> List.concat_map (fun (j : Event.join) ->
    let f = List.find (fun (f : Model.fan) -> f.center = j.center) fans in
    same_writes (at "the join of the fan" j.center) ~expected:(Model.join_writes (Model.joins active f)) ~found:j.writes;
    j.writes)

let grow r s group active =
  let seeds = growth r s (Model.alpha s) in
  let fans = Model.grown r.setup s seeds in
  same "the centers" Show.number ~expected:group ~found:(centers fans);
  step r s (Grow seeds) ~writes:(if r.setup.algo = Faster then merge r active fans else [])

let read_items r = Cursor.expect r.trace (Items []) (function Items items -> Some items | _ -> None)
let spokes (x : Event.stated_fan) = List.map (fun (leaf, _) -> (x.fan.center, leaf)) x.fan.spokes

(* The items of one center come together, and show how its reverse fan was divided. *)
let divide r (s : Model.state) (active : Model.active) items =
  let add ({ fan = f; _ } : Event.stated_fan) = function
    | ((w, leaves), betas) :: rest when w = f.center -> ((w, Model.leaves f @ leaves), f.beta :: betas) :: rest
    | rest -> ((f.center, Model.leaves f), [ f.beta ]) :: rest
  in
  let divisions = List.fold_right add items [] and alpha = Model.alpha s in
  same "the edges of the items" Show.edge ~expected:active.reverse ~found:(List.concat_map spokes items);
  divisions |> List.iter (fun (((w, leaves), betas) as d) ->
    if not (Model.legal_division r.setup s.phi alpha active d) then
      Fault.refuse (at "the items" w)
        ~expected:"all its leaves together, and for each two a β of their own that the center misses, other than α"
        ~found:(sprintf "the leaves %s with β %s" (Show.numbers leaves) (Show.numbers betas)));
  same_fans alpha (List.concat_map (Model.items alpha) divisions) items;
  step r s (Divide divisions)

(* Algorithm 4's items also show which edge each vertex picked. *)
let pick r s =
  let items = read_items r in
  let picked = List.concat_map spokes items in
  same "the leaves of the items" Show.number ~expected:(Model.v_alpha s) ~found:(List.map snd picked);
  let s = step r s (Pick picked) ~refused:(fun () -> ("uncolored edges", Show.list Show.edge picked)) in
  match s.next with Dividing active -> divide r s active items | _ -> s

(* A line, β or phase with nothing to do may be left out of a trace, or be there and be empty. *)

let idle_line r line = ignore (Cursor.skip r.trace (Step (line, [])))

let rec idle_betas r ~below =
  let idle : Event.t -> _ = function Conflicts (b, []) when Z.lt r.beta b && Z.lt b below -> Some b | _ -> None in
  match Cursor.accept r.trace idle with
  | None -> ()
  | Some beta ->
      r.beta <- beta;
      List.iter (idle_line r) (if r.setup.algo = Basic then [ 1; 2; 3 ] else [ 1; 2; 3; 4 ]);
      idle_betas r ~below

let last_betas r = idle_betas r ~below:(Z.succ (Model.palette r.setup))

let phase r s =
  let class_number = match Model.current_class s with v :: _ -> r.class_of.(Z.to_int v) | [] -> Z.one in
  let event : Event.t = Phase (class_number, Model.alpha s) in
  let next = step r s Next in
  r.beta <- Z.zero;
  if next.next <> ForAlpha then Cursor.exactly r.trace event
  else if Cursor.skip r.trace event then
    if r.setup.algo <> Basic then ignore (Cursor.skip r.trace (Matching []))
    else if Cursor.skip r.trace (Grow []) then last_betas r;
  next

let conflicts r (s : Model.state) fans =
  let beta = Model.least_beta fans in
  idle_betas r ~below:beta;
  r.beta <- beta;
  let nodes = Cursor.expect r.trace (Conflicts (beta, [])) (function Conflicts (b, n) when b = beta -> Some n | _ -> None) in
  let fans = List.filter (fun (f : Model.fan) -> f.beta = beta) fans in
  let colors = List.map (fun (n : Event.node) -> (n.center, n.color)) nodes in
  same "the nodes" Show.number ~expected:(centers fans) ~found:(List.map fst colors);
  let arcs (f : Model.fan) =
    List.map (fun w -> (f.center, w)) (centers (Model.conflicts r.setup s.phi (Model.alpha s) fans f))
  in
  same "the arcs, as [center, next]" Show.edge ~expected:(List.concat_map arcs fans)
    ~found:(List.filter_map (fun (n : Event.node) -> Option.map (fun w -> (n.center, w)) n.next) nodes);
  step r s (ColorConflicts colors) ~refused:(fun () ->
    ("colors from 1 to 3 that differ along each arc", "[center, color] " ^ Show.list Show.edge colors))

(* A repair line. [choices] gives each acting fan's legal values of "blocked", and [event] makes them an event. *)
let repair r (s : Model.state) line choices event =
  let acting = Model.acting s in
  let stated =
    if acting = [] then (idle_line r line; [])
    else Cursor.expect r.trace (Step (line, [])) (function Step (l, repairs) when l = line -> Some repairs | _ -> None)
  in
  same "the centers that are repaired" Show.number ~expected:(centers acting)
    ~found:(List.map (fun (x : Event.repair) -> x.center) stated);
  let stated_for (f : Model.fan) = List.find (fun (x : Event.repair) -> x.center = f.center) stated in
  let blocked (f : Model.fan) legal =
    let i = (stated_for f).blocked in
    if not (List.mem i legal) then
      Fault.refuse (at "\"blocked\" in the repair" f.center) ~found:(if i = Z.zero then "none" else Show.number i)
        ~expected:(if legal = [ Z.zero ] then "none" else "one of " ^ Show.numbers legal);
    i
  in
  let event = event (List.map2 blocked acting choices) in
  Model.repairs r.setup s event |> List.iter (fun (m : Model.repair) ->
    let x = stated_for m.fan_of in
    let what = at "the repair" x.center in
    equal ("the path of " ^ what) Show.numbers ~expected:(x.center :: m.route) ~found:(x.center :: x.route);
    same_writes what ~expected:(Model.repair_writes s.phi (Model.alpha s) m) ~found:x.writes);
  step r s event ~writes:(List.concat_map (fun (x : Event.repair) -> x.writes) stated)

let repair_or_freeze r s line =
  let choices = Model.options r.setup s in
  match List.filter (fun (_, legal) -> legal = []) (List.combine (centers (Model.acting s)) choices) with
  | [] -> repair r s line choices (fun blocked -> Block blocked)
  | frozen ->
      let found = Cursor.expect r.trace (Freeze []) (function Freeze centers -> Some centers | _ -> None) in
      same "the centers that freeze" Show.number ~expected:(List.map fst frozen) ~found;
      step r s Freeze

let recolor r (s : Model.state) =
  let stars = Model.edges_with s.phi Star and wanted : Event.t -> _ = function Recolor w -> Some w | _ -> None in
  let writes =
    if stars = [] then Option.value (Cursor.accept r.trace wanted) ~default:[]
    else Cursor.expect r.trace (Recolor []) wanted
  in
  let colors = List.map (fun (e, (p : Model.paint)) -> (lower_first e, match p with Color c -> c | _ -> Z.zero)) writes in
  same "the edges that are recolored" Show.edge ~expected:stars ~found:(List.map fst colors);
  step r s (Recolor colors) ~writes ~refused:(fun () ->
    let k = Model.palette r.setup and load = Model.max_load s.phi in
    (sprintf "colors from %s to %s that differ where edges meet" (Show.number (Z.succ k))
       (Show.number Z.(pred (k + load + load))),
     Show.list Show.write writes))

(* The run *)

let advance r (s : Model.state) =
  match s.next with
  | ColorVertices -> schedule r s (if r.setup.algo = Basic then 2 else 1) (Model.vertices s.phi)
  | While ->
      r.uncolored <- Model.uncolored s.phi;
      if r.uncolored = Z.zero then recolor r s else if r.setup.algo = Sequential then grow_one r s else step r s Next
  | ForAlpha when s.phases = [] -> Cursor.exactly r.trace Iteration; step r s Next
  | ForAlpha -> phase r s
  | Matching -> matching r s
  | ColorFourHops -> schedule r s 4 (Model.v_alpha s)
  | Growing (groups, active) -> grow r s (List.hd groups) active
  | Picking -> pick r s
  | Dividing active -> divide r s active (read_items r)
  | ForBeta [] -> last_betas r; step r s Next
  | ForBeta fans -> conflicts r s fans
  | Repairing (_, _, line, _) -> repair_or_freeze r s (Z.to_int line)
  | RepairingSemi _ -> repair r s 4 (List.map (fun _ -> [ Z.zero ]) (Model.acting s)) (fun _ -> Next)
  | Done | Frozen -> s

(* A whole pass of the while loop has ended, and has colored nothing. *)
let stalled r (s : Model.state) =
  let whole = r.setup.algo = Sequential || Z.gt s.iterations (if Z.gt r.setup.first_alpha Z.one then Z.one else Z.zero) in
  s.next = While && whole && Z.sign r.uncolored > 0 && Z.geq (Model.uncolored s.phi) r.uncolored

(* The model never gives up. A trace must at an improper coloring, and may after a pass that colors nothing. *)
let rec run r (s : Model.state) =
  let ends outcome why = Cursor.exactly r.trace (End outcome); outcome ^ why in
  match s.next with
  | Done -> ends "colored" ""
  | Frozen -> ends "frozen" ""
  | _ when stalled r s && Cursor.skip r.trace (End "aborted") -> "aborted, after a pass that colors nothing"
  | _ ->
      let before = r.writes in
      let next = advance r s in
      if r.writes > before && not (Model.is_proper next.phi) then ends "aborted" ", at an improper coloring" else run r next

(* Says how the run ended, or raises a fault. *)
let check trace =
  let start = Cursor.start trace in
  let class_of = Array.make start.vertices Z.one in
  let r = { setup = start.setup; trace; class_of; beta = Z.zero; uncolored = Z.zero; writes = 0 } in
  let rec fixes n = if start.derandomized && Cursor.skip trace Fix then fixes (n + 1) else n in
  let unchecked = match fixes 0 with 0 -> "" | n -> sprintf "; fix events not checked: %d" n in
  let ending = run r (Model.initial r.setup) in
  Cursor.finish trace;
  let t = if start.has_papers_t then "; the paper's T is " ^ Show.number r.setup.truncation else "" in
  sprintf "%s; writes compared: %d%s%s" ending r.writes t unchecked

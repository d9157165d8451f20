(* A place in a trace. It holds one line at a time. *)

type t = { channel : in_channel; mutable line : int; mutable vertices : int; mutable ahead : Event.t option }

let create channel = { channel; line = 0; vertices = 0; ahead = None }

let next_line c =
  c.line <- c.line + 1;
  let text = Json.read_line c.channel in
  if text = None then c.line <- max 1 (c.line - 1);
  text

let start c =
  match next_line c with
  | None -> Fault.bad "the trace is empty"
  | Some text ->
      let start = Start.read (Json.parse text) in
      c.vertices <- start.vertices;
      start

let peek c =
  match c.ahead with
  | Some event -> event
  | None -> (
      match next_line c with
      | None -> Fault.bad "the trace is cut: it stops before its \"end\" event"
      | Some text ->
          let event = Event.read c.vertices (Json.parse text) in
          c.ahead <- Some event;
          event)

(* Takes the next event if [wanted] makes something of it. *)
let accept c wanted =
  let taken = wanted (peek c) in
  if Option.is_some taken then c.ahead <- None;
  taken

(* Takes the next event, which must be like [due]. *)
let expect c due wanted =
  match accept c wanted with
  | Some x -> x
  | None -> Fault.refuse "the next event" ~expected:(Show.event due) ~found:(Show.event (peek c))

let skip c event = accept c (fun e -> if e = event then Some () else None) <> None
let exactly c event = expect c event (fun e -> if e = event then Some () else None)

let rec finish c =
  match next_line c with
  | None -> ()
  | Some text when String.trim text = "" -> finish c
  | Some _ -> Fault.bad "there is text after the \"end\" event"

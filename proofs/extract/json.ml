(* The JSON of one line. Its limits keep the stack and the memory small, whatever the input. *)

let max_line = 4 lsl 20
let max_depth = 8
let max_list = 20_000
let max_items = 100_000 (* in all the lists of a line *)

(* A value, with the name of the field that holds it. *)
type t = { key : string; value : Yojson.Raw.t }

(* Text from the trace, made safe to print. *)
let quote s = Printf.sprintf "%S" (if String.length s > 40 then String.sub s 0 40 ^ "..." else s)

let read_line channel =
  let line = Buffer.create 256 in
  let rec read () =
    match input_char channel with
    | '\n' -> Some (Buffer.contents line)
    | _ when Buffer.length line = max_line -> Fault.bad "a line may have at most %d MiB" (max_line lsr 20)
    | c -> Buffer.add_char line c; read ()
    | exception End_of_file -> if Buffer.length line = 0 then None else Some (Buffer.contents line)
  in
  read ()

(* Yojson recurses on brackets, and reads more than JSON: comments, tuples, variants and bare keys. *)
let screen line =
  let depth = ref 0 and items = ref 0 and quoted = ref false and escaped = ref false and last = ref ' ' in
  line |> String.iter (fun c ->
    if !escaped then escaped := false
    else if !quoted then (escaped := c = '\\'; quoted := c <> '"')
    else begin
      (match c with
       | '"' -> quoted := true
       | '[' | '{' -> incr depth; if !depth > max_depth then Fault.bad "the line nests more than %d deep" max_depth
       | ']' | '}' -> decr depth
       | ',' -> incr items; if !items > max_items then Fault.bad "the line has more than %d items" max_items
       | ':' when !last = '"' -> ()
       | _ when String.contains " \t\r0123456789+-.Eaeflnrstu" c -> ()
       | _ -> Fault.bad "the line is not JSON: it has a stray %C" c);
      if c > ' ' then last := c
    end)

let parse line =
  if String.trim line = "" then Fault.bad "the line is blank; each line up to the end is one event";
  screen line;
  try { key = "the line"; value = Yojson.Raw.from_string line }
  with Yojson.Json_error cause ->
    Fault.bad "the line is not one JSON value: %s" (String.escaped (List.hd (List.rev (String.split_on_char '\n' cause))))

let must_be what j = Fault.bad "%s must be %s" j.key what

let fields j = match j.value with `Assoc fields -> fields | _ -> must_be "an object" j

(* Refuses an unknown or repeated field. *)
let only known j =
  let add seen (key, _) =
    if not (List.mem key known) then Fault.bad "unknown field %s" (quote key);
    if List.mem key seen then Fault.bad "the field %s is repeated" (quote key);
    key :: seen
  in
  ignore (List.fold_left add [] (fields j))

let optional key read j =
  match List.assoc_opt key (fields j) with
  | None | Some `Null -> None
  | Some value -> Some (read { key = quote key; value })

let get key read j = match optional key read j with Some x -> x | None -> Fault.bad "the field %S is missing" key

let list read j =
  match j.value with
  | `List items when List.length items > max_list -> Fault.bad "%s has more than %d items" j.key max_list
  | `List items ->
      let key = "an item of " ^ j.key in
      List.map (fun value -> read { key; value }) items
  | _ -> must_be "a list" j

let string j =
  match j.value with
  | `Stringlit literal -> (
      try Yojson.Safe.Util.to_string (Yojson.Safe.from_string literal)
      with Yojson.Json_error _ -> must_be "a string of Unicode text" j)
  | _ -> must_be "a string" j

let one_of names j =
  let name = string j in
  match List.assoc_opt name names with
  | Some x -> x
  | None -> Fault.bad "%s is %s; use one of %s" j.key (quote name) (String.concat ", " (List.map fst names))

let between low high j =
  match j.value with
  | `Intlit digits -> (
      match int_of_string_opt digits with
      | Some n when low <= n && n <= high -> n
      | _ -> Fault.bad "%s is %s; it must be from %d to %d" j.key (quote digits) low high)
  | _ -> must_be "an integer" j

let natural j = Z.of_int (between 0 0x7fff_ffff j)

(* The text of a number that may outgrow a double, and so may be in a string. *)
let numeral j = match j.value with `Intlit text | `Floatlit text -> text | _ -> string j

let big_natural j =
  let text = numeral j in
  if text = "" || String.length text > 1000 || not (String.for_all (fun c -> '0' <= c && c <= '9') text) then
    must_be "a natural number of at most 1000 digits" j;
  Z.of_string text

(* A decimal or a fraction. A long exponent could make a number of any size out of a few bytes. *)
let rational j =
  let text = String.lowercase_ascii (numeral j) in
  let bad () = must_be "a decimal or a fraction" j in
  let exponent = match String.index_opt text 'e' with Some i -> String.length text - i - 1 | None -> 0 in
  if text = "" || exponent > 3 || not (String.for_all (String.contains "0123456789./e+-") text) then bad ();
  match Q.of_string text with
  | x when Q.is_real x -> x
  | _ | (exception (Invalid_argument _ | Failure _)) -> bad ()

(* The two ways in which a trace fails. The line is the last one read. *)

(* Exit 2: the input is no trace, or is a kind of run that the model lacks. *)
exception Bad_input of string

(* Exit 1: the trace is not a run of the model. *)
exception Refused of string

let bad format = Printf.ksprintf (fun cause -> raise (Bad_input cause)) format

let refuse what ~expected ~found = raise (Refused (Printf.sprintf "%s: expected %s, found %s" what expected found))

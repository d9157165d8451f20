let usage =
  "usage: vizing-model TRACE...\n\n\
   Checks that each trace is a run of the Coq model, write for write. \"-\" is standard input.\n\
   Exits 0 if all are, 1 if one is not, and 2 for bad input or a kind of run that the model lacks.\n"

(* Prints one line about the trace, and gives its exit code. *)
let check name channel =
  let trace = Cursor.create channel in
  let bad cause = Printf.eprintf "%s:%d: %s\n%!" name trace.line cause; 2 in
  match Follow.check trace with
  | summary -> Printf.printf "%s: accepted: %s\n%!" name summary; 0
  | exception Fault.Refused cause -> Printf.printf "%s:%d: refused: %s\n%!" name trace.line cause; 1
  | exception (Fault.Bad_input cause | Sys_error cause) -> bad cause
  | exception (Stack_overflow | Out_of_memory) -> bad "the run is too large for the model"

let check_file = function
  | "-" -> check "-" stdin
  | name -> (
      match open_in_bin name with
      | channel -> Fun.protect ~finally:(fun () -> close_in_noerr channel) (fun () -> check name channel)
      | exception Sys_error cause -> prerr_endline cause; 2)

let main = function
  | [] -> prerr_string usage; 2
  | [ ("-h" | "--help") ] -> print_string usage; 0
  | names -> List.fold_left (fun worst name -> max worst (check_file name)) 0 names

let () =
  try exit (main (List.tl (Array.to_list Sys.argv)))
  with Sys_error cause ->
    close_out_noerr stdout;
    prerr_endline ("cannot write the verdict: " ^ cause);
    exit 2

(* A macro that is copied as text gains no needless brackets, and characters compare as such. *)
(* with: lib/cells.tmpl *)
(* skip: ada*: the template is in C *)
val cell = Cells.new (2 + length (CommandLine.arguments ()))
val () = print (Int.toString (Cells.take cell))
val () = (print (Int.toString (Cells.take cell)); print (Int.toString (Cells.take cell)))
         handle Cells.Error text => print (if String.sub (text, 0) >= #"a" then text else "?")
val () = print "\n"

(* stdout: 21empty *)
(* c-has: int count = \*\*\w+; *)
(* c-lacks: \{\s+\{\s+\w+ = tn_string_from_c *)
(* c-lacks: tn_ord\('a'\) *)

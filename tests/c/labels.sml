(* Each expansion of a macro has its own labels, and other things of those names keep theirs. *)
(* with: lib/labels.tmpl *)
(* skip: ada*: the template is in C *)
fun show results = print (String.concatWith " " (map Int.toString results) ^ "\n")

val () =
  show [ Labels.field 1, Labels.field ~1, Labels.field 1
       , Labels.function 1, Labels.function ~1
       , Labels.variable 1, Labels.variable 0, Labels.variable 5
       , Labels.passed 0, Labels.passed 1, Labels.passed 2 ]

(* stdout: 1 1 2 6 1 1 1 ~1 0 1 2 *)

(* A constant that does not fit raises, and the C compiler has nothing to say about it. *)
(* with: lib/narrow.tmpl *)
val () = print (Int.toString (Narrow.height {height = 65535})) handle Boundary.Range => print "Range\n"
(* stdout:
Range
*)

(* `cpr` gives the function two results in the place of a pair. *)
fun divmod (a, b) = if a < b then (0, a) else let val (q, r) = divmod (a - b, b) in (q + 1, r) end
val (q, r) = divmod (17 + length (CommandLine.arguments ()), 5)
val () = print (Int.toString q ^ " " ^ Int.toString r ^ "\n")
(* dump-has: sil: ^fun divmod\.\d+ .* -> \(int_pair\.\d+\)$ *)
(* dump-has: cpr: ^fun divmod\.\d+ .* -> \(int64, int64\)$ *)
(* stdout: 3 2 *)

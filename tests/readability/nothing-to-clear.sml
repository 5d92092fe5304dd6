(* An accumulator that the levels of a recursion hand to each other is not worth clearing. *)
fun search (0, path) = length path
  | search (n, path) =
      if n mod 3 > 0 then search (n - 1, n :: path)
      else search (n - 1, path) + search (n div 2, [])

val () = print (Int.toString (search (6, [])) ^ "\n")
(* stdout:
8
*)
(* c-lacks: tn_clear|volatile *)

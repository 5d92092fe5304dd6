(* A stored function is a closure until `flow`, and data from then on. *)
val steps = ref [fn n => n + 1]
fun add k = steps := (fn n => n * k) :: !steps
val () = List.app add [2, 3]
val () = print (Int.toString (foldl (fn (step, n) => step n) 1 (!steps)) ^ "\n")
(* dump-has: sil: = closure \w *)
(* dump-lacks: flow: = closure \w *)
(* stdout: 7 *)

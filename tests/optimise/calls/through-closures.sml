(* Ten million tail calls through a ref, and three million along a chain of continuations. *)
val next : (int * int -> int) ref = ref (fn (_, total) => total)
fun up (n, total) = if n = 0 then total else (next := down; !next (n - 1, total + 2))
and down (n, total) = if n = 0 then total else (next := up; !next (n - 1, total - 1))

fun count (0, k) = k 0
  | count (n, k) = count (n - 1, fn total => k (total + 1))

val () = print (Int.toString (up (10000000, 0)) ^ "\n")
val () = print (Int.toString (count (3000000, fn total => total)) ^ "\n")

(* stack: 2 *)
(* stdout:
5000000
3000000
*)

(* A group with several entries whose parameters differ in number and type. *)
fun start (n, total) = if n = 0 then total else scale (n - 1, 1.5, total)
and scale (n, factor, total) =
  if n = 0 then total else if n mod 3 = 0 then start (n - 1, total + factor) else skip (n, total)
and skip (n, total) =
  if n mod 5 = 0 then scale (n - 1, 0.5, total) else start (n - 1, total + 1.0)

fun show x = print (Int.toString (Real.floor x) ^ "\n")
val () = show (start (10000000, 0.0))
val () = show (scale (10000000, 2.0, 1.0))
val () = show (skip (10000000, 5.0))

(* stack: 2 *)
(* allocates-under: 100000 *)
(* stdout:
5333332
5333332
5333336
*)

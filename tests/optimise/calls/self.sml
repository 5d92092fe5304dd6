(* Ten million tail calls of a function by itself, with parameters that swap and that stay. *)
fun swap (0, _, a, b) = a - b
  | swap (n, step, a, b) = swap (n - 1, step, b + step, a)

fun retry 0 = "done"
  | retry n = (if n mod 2 = 0 then raise Empty else raise Domain) handle _ => retry (n - 1)

val () = print (Int.toString (swap (10000001, 3, 0, 7)) ^ " " ^ retry 10000000 ^ "\n")

(* stack: 2 *)
(* allocates-under: 100000 *)
(* stdout:
10 done
*)

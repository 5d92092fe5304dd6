(* One function of the cycle returns a new pair and the other an old one. Splitting only the first
   result would turn their tail calls into ordinary ones. *)
val stored = ref (0, 0)
fun ping (0, a) = (a, a + 1)
  | ping (n, a) = pong (n - 1, a + 1)
and pong (0, _) = !stored
  | pong (n, a) = ping (n - 1, a)

fun show (a, b) = print (Int.toString a ^ " " ^ Int.toString b ^ "\n")
val () = stored := ping (2000000, 0)
val () = show (pong (2, 0))
val () = show (pong (1, 5))
(* stack: 2 *)
(* stdout:
1000000 1000001
5 6
*)

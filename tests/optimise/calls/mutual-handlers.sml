(* Merging a group keeps each member's handlers, and calls that are not tail calls. *)
exception Odd of int

fun ping (0, count) = count
  | ping (n, count) =
      let val bonus = (if n mod 2 = 1 then raise Odd n else 0) handle Odd k => k mod 3
      in pong (n - 1, count + bonus) end
and pong (0, count) = count
  | pong (n, count) =
      if n = 1000 then (ping (10, 0) div 0 handle Div => ping (n - 1, count))
      else if n = 5001 then raise Odd count
      else ping (n - 1, count + 1)

val () = print (Int.toString (ping (2001, 0)) ^ "\n")
val () = print (Int.toString (pong (10000001, 0) handle Odd k => ~k) ^ "\n")

(* stack: 2 *)
(* stdout:
1999
~4997500
*)

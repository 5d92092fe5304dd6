(* with: lib/show.sml *)
val steps = 3000000

fun self (0, total) = total
  | self (n, total) = self (n - 1, total + 1)

fun ping 0 = "ping"
  | ping n = pong (n - 1, ())
and pong (0, ()) = "pong"
  | pong (n, ()) = ping (n - 1)

fun curried 0 total = total
  | curried n total = curried (n - 1) (total + 2)

fun continue (0, next) = next 0
  | continue (n, next) = continue (n - 1, fn total => next (total + 1))

val knot = ref (fn (_ : int) => "untied")
val () = knot := (fn 0 => "tied" | n => !knot (n - 1))

fun all n = n = 0 orelse (n > 0 andalso all (n - 1))

(* The rules of a handler are in tail position. *)
fun retry 0 = "retried"
  | retry n = (raise Div) handle Div => retry (n - 1)

(* The arguments of a loop change all at once. *)
fun rotate (0, a, b, c) = [a, b, c]
  | rotate (n, a, b, c) = rotate (n - 1, b, c, a)

val () = sayInts [self (steps, 0), curried steps 0, continue (steps div 10, fn total => total)]
val () = sayAll [ping (steps + 1), !knot steps, retry steps]
val () = sayBools [all steps]
val () = sayInts (rotate (4, 1, 2, 3))

(* stack: 2 *)
(* stdout:
3000000 6000000 300000
pong tied retried
true
2 3 1
*)

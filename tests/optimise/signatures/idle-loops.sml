(* A loop that takes no step does not build again the records inside its state. *)
type point = {x : int, y : int}
type state = {low : point, high : point, steps : int}

fun widen (state : state, []) = state
  | widen ({low, high, steps}, n :: rest) =
      widen ({low = {x = #x low - n, y = #y low - 1}, high = {x = #x high + n, y = #y high + 1},
              steps = steps + 1}, rest)

val start = {low = {x = 0, y = 0}, high = {x = 1, y = 1}, steps = 0}
val states = Array.array (4, start)
val corners = Array.array (4, #low start)

fun visit n =
  let val next = widen (Array.sub (states, n mod 4), if n mod 50000 = 0 then [1, 2] else [])
  in Array.update (states, (n + 1) mod 4, next); Array.update (corners, n mod 4, #low next) end

fun repeat 0 = ()
  | repeat n = (visit n; repeat (n - 1))
val () = repeat 100000
val () = Array.app (fn {low, high, steps} => print (Int.toString (#x low + #y high + steps))) states
val () = print (Int.toString (#y (Array.sub (corners, 0))) ^ "\n")

(* flags: --no-pass=flatten *)
(* allocates-under: 4000000 *)
(* stdout:
1222~2
*)

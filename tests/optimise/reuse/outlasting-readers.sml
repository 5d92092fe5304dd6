(* What an inlined search has found is not changed by a later write to the list that it searched. *)
fun show xs = print (String.concatWith " " (map Int.toString xs) ^ "\n")
fun upto (low, high) = if low > high then [] else low :: upto (low + 1, high)
fun flip ([], done) = done
  | flip (x :: rest, done) = flip (rest, ~x :: done)

fun headFound n =
  let
    fun seek (all as x :: rest) = if x >= 2 then all else seek rest
      | seek [] = []
    val xs = upto (1, n)
  in case seek xs of x :: _ => (show (flip (xs, [])); show [x]) | [] => () end

fun tailFound n =
  let
    fun seek (x :: rest) = if x >= 1 then rest else seek rest
      | seek [] = []
    val xs = upto (1, n)
    val found = seek xs
  in show (flip (xs, [])); case found of x :: _ => show [x] | [] => () end

fun flippedMeanwhile n =
  let
    val xs = upto (1, n)
    fun count ([], total) = total
      | count (x :: rest, total) = count (rest, total + x)
    fun walk [] = ()
      | walk (x :: rest) = if x = 1 then (show (flip (xs, [])); show [count (rest, 0)]) else walk rest
  in walk xs end

val () = app (fn test => (test 2; test 3)) [headFound, tailFound, flippedMeanwhile]

(* c-has: flip_in_place *)
(* stdout:
~2 ~1
2
~3 ~2 ~1
2
~2 ~1
2
~3 ~2 ~1
2
~2 ~1
2
~3 ~2 ~1
5
*)

(* A list that a call has only looked at is still reversed in place, and not before that call. *)
fun countdown (0, acc) = acc
  | countdown (n, acc) = countdown (n - 1, Word.fromInt n :: acc)

fun peek (a :: b :: c :: _) = if a < b then a * 0w100 + b * 0w10 + c else a * b + c * a + b
  | peek [a, b] = a * 0w10 + b
  | peek _ = 0w0

fun turn ([], done) = done
  | turn (x :: rest, done) = turn (rest, x :: done)

fun both n =
  let
    val digits = countdown (n, [])
    val first = peek digits
    val turned = turn (digits, [])
  in
    peek turned + first
  end

fun rounds (0, total) = total
  | rounds (count, total) = rounds (count - 1, total + both (count mod 20) * both 3)

val () = print (Word.fmt StringCvt.DEC (rounds (10000, 0w0)) ^ "\n")

(* The lists that `countdown` builds take 2 MB. *)
(* allocates-under: 2500000 *)
(* stdout:
446421000
*)

(* A stream whose tails are functions that remember their results. *)
datatype stream = More of int * (unit -> stream)

fun once compute =
  let val known = ref NONE
  in
    fn () =>
      case !known of
        SOME value => value
      | NONE => let val value = compute () in known := SOME value; value end
  end

fun evens n = More (n, once (fn () => evens (n + 2)))
fun at (More (x, rest), n) = if n = 0 then x else at (rest (), n - 1)

val () = print (Int.toString (at (evens 0, 2000000)) ^ "\n")

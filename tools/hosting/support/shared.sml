(* What every component has after the prelude, under both tenon and Poly/ML. *)

fun takeLine () = concat (rev (!line)) before line := []

fun effects () = (showInt (!trace); trace := 0; fuel := 0; takeLine ())

fun refuse () : unit = raise Fail "refused"

fun textOf show value = (show value; takeLine ())

val calls : int ref = ref 0

fun isTurnToRaise () = (calls := !calls + 1; !calls mod 4 = 0)

(* Poly/ML's model has no rounding, so this keeps to numbers that need none. *)
fun narrow x : Real32.real =
  Real32.fromLarge IEEEReal.TO_NEAREST
    (if Real.< (Real.abs x, 1E3) then Real./ (real (floor (Real.* (x, 8.0))), 8.0) else 1E3)

fun widen (x : Real32.real) = Real32.toLarge x

val half = narrow 0.5

val origin = point (0, 0.0)

val firstBox = box 1

(* with: ../lib/expect.sml *)
(* stdout:
passed
*)
open Expect StringCvt

val exact = Real.fmt EXACT

val () = app (shown Real.toString)
  [(1.0, "1"), (100.0, "100"), (1000.0, "1E3"), (12000.0, "12000"), (0.01, "0.01"), (0.001, "1E~3"),
   (0.0012, "0.0012"), (~1.5E~10, "~1.5E~10"), (1.0 / 3.0, "0.333333333333"), (Real.negInf, "~inf"),
   (0.0 / 0.0, "nan"), (999999999999.9, "1E12")]
val () = app (shown (Real.fmt (SCI (SOME 2)))) [(0.0, "0.00E0"), (~0.009999, "~1.00E~2")]
val () = app (shown (Real.fmt (FIX (SOME 0)))) [(2.5, "2"), (1E22, "10000000000000000000000")]
val () = text (Real.fmt (FIX NONE) ~0.5 ^ Real.fmt (SCI (SOME 0)) 150.1, "~0.5000002E2")
val () = int (size (Real.fmt (FIX (SOME 2000)) Real.maxFinite), "2310")
val () = int (size (Real.fmt (SCI (SOME 2000)) 0.1), "2005")
val () = raises ("Size", fn () => Real.fmt (GEN (SOME 0)))
val () = raises ("Size", fn () => Real.fmt (FIX (SOME ~1)))
val () = app (shown exact)
  [(0.1, "0.1"), (0.1 + 0.2, "0.30000000000000004"), (~0.0, "~0.0"), (Real.minPos, "0.5E~323")]
val () = app (shown exact) [(100.0, "0.1E3"), (1E23, "0.1E24"), (~123456.789, "~0.123456789E6")]
val () = shown (Real32.fmt EXACT) (0.1, "0.1")

(* The nearest decimal of 16 digits belongs to the real below this power of two. *)
val () = shown exact (Real.fromManExp {man = ~1.0, exp = ~44}, "~0.5684341886080802E~13")

val () = app (scanned Real.scan exact)
  [(" +1.5e+2x", "0.15E3|x"), ("1.", "0.1E1|."), ("1.e2", "0.1E1|.e2"), ("2E~", "0.2E1|E~"),
   ("-.25", "~0.25|"), (".", "NONE"), ("e5", "NONE"), ("~InFinity", "~inf|"), ("infin", "inf|in"),
   ("NaN", "nan|"), ("1E400", "inf|"), ("~1E~400", "~0.0|"), ("0E99999999999999999999", "0.0|")]

(* Rounding to 64 bits first would land on a tie, and then go down to 1. *)
val () = shown (Real32.fmt EXACT)
  (valOf (Real32.fromString "1.00000005960464477539062501"), "0.10000001E1")

val () = yes (IEEEReal.fromString "00.01200e3"
              = SOME {class = IEEEReal.NORMAL, sign = false, digits = [1, 2], exp = 2})
val () =
  no (isSome (Real.fromDecimal {class = IEEEReal.NORMAL, sign = false, digits = [10], exp = 0}))

val () = finish ()

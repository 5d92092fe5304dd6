(* A constant that holds a union is filled in at start-up. Until then it is zeroes, and C++ takes no
   0 for the tag that comes first. *)
val zero = length (CommandLine.arguments ())

fun add n x = x + n
fun scale factor x = round (factor * real x)

val fixed = [add 1, scale 1.5]
val steps = if zero = 0 then fixed else [add zero, scale (real zero)]

val () = print (Int.toString (foldl (fn (step, x) => step x) (zero + 3) steps) ^ "\n")
(* c-has: \{TN_ZEROES, *)
(* stdout: 6 *)

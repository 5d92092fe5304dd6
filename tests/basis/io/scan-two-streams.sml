(* Streams that never meet get copies of the Basis's types, which `rejoin` makes one again. *)
val scanInt = Int.scan StringCvt.DEC

fun largestInFile name =
  let
    val file = TextIO.openIn name
    fun loop best =
      case TextIO.scanStream scanInt file of NONE => best | SOME n => loop (Int.max (best, n))
  in
    loop 0 before TextIO.closeIn file
  end

fun productOfInput () =
  let
    fun loop product =
      case TextIO.scanStream scanInt TextIO.stdIn of NONE => product | SOME n => loop (product * n)
  in
    loop 1
  end

val out = TextIO.openOut "numbers"
val () = (TextIO.output (out, "4 19 ~30 7"); TextIO.closeOut out)
val largest = largestInFile "numbers"
val () = print (Int.toString largest ^ " " ^ Int.toString (productOfInput ()) ^ "\n")
(* stdin:
2 3
7
*)
(* stdout:
19 42
*)

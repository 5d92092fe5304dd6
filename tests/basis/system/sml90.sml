(* with: ../lib/expect.sml *)
(* stdout:
to std_out
passed
*)
open Expect SML90

fun failure action = (ignore (action ()); "none") handle Io message => message

val () = yes (explode "ab" = ["a", "b"] andalso implode ["a", "", "bc"] = "abc")
val () = yes (ord "AB" = 65 andalso chr 97 = "a")
val () = raises ("Ord", fn () => ord "")
val () = raises ("Chr", fn () => chr 256)

val () = shown Real.toString (sqrt 6.25 + ln 1.0 + exp 0.0 + sin 0.0 + cos 0.0 + arctan 0.0, "4.5")
val () = raises ("Sqrt", fn () => sqrt ~1.0)
val () = raises ("Ln", fn () => ln 0.0)
val () = raises ("Exp", fn () => exp 1E9)
val () = int (valOf Int.maxInt + 1 handle Sum => 7, "7")
val () = int (1 mod 0 handle Mod => 8, "8")

val out = open_out "note"
val () = (output (out, "abc"); close_out out)
val () = text (failure (fn () => output (out, "d")), "Output stream is closed")
val () = text (failure (fn () => open_in "missing"), "Cannot open missing")

val note = open_in "note"
val () = text (lookahead note ^ input (note, 2) ^ input (note, 5) ^ lookahead note, "aabc")
val () = yes (end_of_stream note)
val () = (close_in note; OS.FileSys.remove "note")

val () = output (std_out, "to std_out\n")
val () = finish ()

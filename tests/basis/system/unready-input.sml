(* A read that fails takes nothing: all that had arrived is there for the next one. *)
(* with: ../lib/expect.sml *)
(* stdout: passed *)
open Expect

val {infd, outfd} = Posix.IO.pipe ()
val () = Posix.IO.dup2 {old = infd, new = Posix.FileSys.stdin}
val () = Posix.IO.setfl (Posix.FileSys.stdin, Posix.IO.O.nonblock)

fun feed bytes =
  ignore (Posix.IO.writeVec (outfd, Word8VectorSlice.full (Byte.stringToBytes bytes)))

fun unready action =
  text ((ignore (action ()); "a result")
        handle IO.Io {cause = OS.SysErr (_, SOME error), ...} => OS.errorName error,
        "again")

val long = CharVector.tabulate (20000, fn n => chr (32 + n mod 223))

fun exercise input =
  ( unready (fn () => TextIO.input1 input)
  ; unready (fn () => TextIO.lookahead input)
  ; unready (fn () => TextIO.endOfStream input)
  ; unready (fn () => TextIO.input input)
  ; feed "hel"
  ; unready (fn () => TextIO.inputLine input)
  ; unready (fn () => TextIO.inputLine input)
  ; feed "lo\nab"
  ; text (valOf (TextIO.inputLine input), "hello\n")
  ; unready (fn () => TextIO.inputN (input, 3))
  ; yes (TextIO.lookahead input = SOME #"a")
  ; feed "cd\255"
  ; text (TextIO.inputN (input, 3), "abc")
  ; unready (fn () => TextIO.inputAll input)
  ; yes (TextIO.input1 input = SOME #"d")
  ; text (TextIO.input input, "\255")
  ; feed long
  ; unready (fn () => TextIO.inputLine input)
  ; feed long
  ; unready (fn () => TextIO.inputAll input)
  ; feed "\n"
  ; yes (TextIO.inputLine input = SOME (long ^ long ^ "\n"))
  )

val () = exercise TextIO.stdIn

(* What stdio was given back survives the change to layers. *)
val number = TextIO.scanStream (Int.scan StringCvt.DEC)
val () = (feed "12"; unready (fn () => TextIO.inputLine TextIO.stdIn))
val () = unready (fn () => number TextIO.stdIn)
val () = (feed "34 "; yes (number TextIO.stdIn = SOME 1234))
val () = yes (TextIO.canInput (TextIO.stdIn, 5) = SOME 1 andalso TextIO.input TextIO.stdIn = " ")
val () = yes (TextIO.canInput (TextIO.stdIn, 5) = NONE)
val () = exercise TextIO.stdIn

val reader = Posix.IO.mkTextReader {fd = infd, name = "pipe", initBlkMode = true}
val () = exercise (TextIO.mkInstream (TextIO.StreamIO.mkInstream (reader, "")))

val () = (feed "last"; unready (fn () => TextIO.inputAll TextIO.stdIn); Posix.IO.close outfd)
val () = text (TextIO.inputAll TextIO.stdIn, "last")

(* Nor is an error that lasts taken for the end of the stream. *)
val folder = BinIO.openIn "."
val () = app (fn read => raises ("Io", fn () => read folder)) [BinIO.input, BinIO.inputAll]
val () = finish ()

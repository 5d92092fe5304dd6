(* Readers and writers that raise lose nothing and repeat nothing. *)
(* with: ../lib/expect.sml *)
(* stdout: passed *)
open Expect

structure Stream = TextIO.StreamIO

exception Busy

fun fails action = raises ("Io", action)

fun persist action = action () handle IO.Io {cause = Busy, ...} => persist action

(* Gives two characters at a time, and raises on every other call. *)
fun stammerer content =
  let
    val (position, isDue) = (ref 0, ref false)
    fun read wanted =
      let val count = Int.min (Int.min (wanted, 2), size content - !position)
      in
        isDue := not (!isDue);
        if !isDue then raise Busy else position := !position + count;
        substring (content, !position - count, count)
      end
  in
    TextIO.mkInstream (Stream.mkInstream (TextPrimIO.RD
      { name = "stammerer", chunkSize = 4, readVec = SOME read, readArr = NONE, readVecNB = NONE
      , readArrNB = NONE, block = NONE, canInput = NONE, avail = fn () => NONE
      , getPos = SOME (fn () => Position.fromInt (!position))
      , setPos = SOME (fn target => position := Position.toInt target)
      , endPos = NONE, verifyPos = NONE, close = ignore, ioDesc = NONE }, ""))
  end

val input = stammerer "first line\n12345 and the rest"
val () = text (valOf (persist (fn () => TextIO.inputLine input)), "first line\n")
val () = fails (fn () => Stream.filePosIn (TextIO.getInstream input))
val () = int (valOf (persist (fn () => TextIO.scanStream (Int.scan StringCvt.DEC) input)), "12345")
val () = text (persist (fn () => TextIO.inputN (input, 5)), " and ")
val () = text (persist (fn () => TextIO.inputAll input), "the rest")

(* Takes up to three characters at a time, and raises once it has no more room. *)
val (written, room, isClosed) = (ref "", ref 0, ref false)
fun cramped (mode, failure) =
  let
    fun write slice =
      let val count = Int.min (Int.min (3, !room), CharVectorSlice.length slice)
      in
        if count = 0 then raise failure else room := !room - count;
        written := !written ^ substring (CharVectorSlice.vector slice, 0, count);
        count
      end
  in
    (written := ""; room := 0; isClosed := false);
    Stream.mkOutstream (TextPrimIO.WR
      { name = "cramped", chunkSize = 8, writeVec = SOME write, writeArr = NONE, writeVecNB = NONE
      , writeArrNB = NONE, block = NONE, canOutput = NONE, getPos = NONE, setPos = NONE
      , endPos = NONE, verifyPos = NONE, close = fn () => isClosed := true, ioDesc = NONE }, mode)
  end

val out = cramped (IO.BLOCK_BUF, Busy)
val () = (Stream.output (out, "abcdef"); room := 4; fails (fn () => Stream.flushOut out))
val () = app (fn _ => fails (fn () => Stream.closeOut out)) [1, 2, 3]
val () = (room := 100; Stream.closeOut out; text (!written, "abcdef"); yes (!isClosed))

(* An output that raises is written whole or not at all, wherever the writer stops. *)
val pieces = ["ab", "c\n", "d", "a longer one\n", "\n", "efghi", "jk", "l", "m", "no\np"]
fun send (out, piece) =
  if size piece = 1 then Stream.output1 (out, String.sub (piece, 0)) else Stream.output (out, piece)
fun stopAfter mode count =
  let
    val out = cramped (mode, Busy)
    fun attempt (piece, sent) =
      ( send (out, piece)
        handle IO.Io _ =>
          (room := 100; if size (!written) > size sent then () else send (out, piece))
      ; sent ^ piece
      )
    val all = (room := count; foldl attempt "" pieces)
  in
    room := 100;
    Stream.closeOut out;
    text (!written, all)
  end
fun stopAnywhere mode = ignore (List.tabulate (35, stopAfter mode))
val () = app stopAnywhere [IO.NO_BUF, IO.LINE_BUF, IO.BLOCK_BUF]

(* A failure that has been reported hinders neither a redirection nor the exit. *)
val full = OS.SysErr ("full", SOME Posix.Error.nospc)
val terminal = TextIO.getOutstream TextIO.stdOut
val () = TextIO.setOutstream (TextIO.stdOut, cramped (IO.BLOCK_BUF, full))
val () = (print "refused" handle IO.Io _ => (); TextIO.setOutstream (TextIO.stdOut, terminal))

(* Nor does the system's refusal keep a file open for ever. *)
val out = cramped (IO.BLOCK_BUF, full)
val () = (Stream.output (out, "abc"); fails (fn () => Stream.closeOut out); no (!isClosed))
val () = (Stream.closeOut out; yes (!isClosed))
val () = finish ()

structure TextIO :> TEXT_IO =
struct
  structure Layers =
    ImperativeIO (
      structure StreamIO = TextStreamIO
      structure Vector = CharVector
      structure Array = CharArray
    )

  structure Files =
    FileIO (
      structure Coding = TextCoding
      structure Layers = Layers
      val settle = TextStreamIO.settle
      val modeSuffix = ""
    )
  open Files

  structure StreamIO = TextStreamIO

  val stdIn = readFrom CFile.stdIn
  val stdOut = writeTo CFile.stdOut
  val stdErr = writeTo CFile.stdErr

  fun print text = (output (stdOut, text); flushOut stdOut)

  (* The top-level `print` writes straight to C's stdout until stdOut stops doing the same. *)
  fun changing stream = (if stream = stdOut then Hooks.printThrough print else (); stream)

  fun closeOut stream = Files.closeOut (changing stream)

  fun getOutstream stream = Files.getOutstream (changing stream)

  fun setOutstream (stream, target) = Files.setOutstream (changing stream, target)

  fun getPosOut stream = Files.getPosOut (changing stream)

  fun setPosOut (stream, position) = Files.setPosOut (changing stream, position)

  fun openString text = mkInstream (StreamIO.mkInstream (TextPrimIO.openVector text, ""))

  fun outputSubstr (stream as Out form, slice) =
    case (!form, RawSlice.base slice) of
      (Direct file, (text, start, count)) => CFile.output (file, text, start, count)
    | (Layered _, _) => output (stream, CharVectorSlice.vector slice)

  fun advance read layers =
    case read (Layers.getInstream layers) of
      SOME (result, rest) => (Layers.setInstream (layers, rest); SOME result)
    | NONE => NONE

  fun inputLine (In form) =
    case !form of
      Direct file => CFile.inputLine file
    | Layered layers =>
        case advance StreamIO.inputLine layers of
          NONE => (ignore (Layers.input layers); NONE)
        | line => line

  fun scanStream scan (In form) = advance (scan StreamIO.input1) (layered buildInput form)
end

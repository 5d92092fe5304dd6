structure TextStreamIO :
sig
  include TEXT_STREAM_IO

  val settle : outstream -> unit
end =
struct
  structure Parts =
  struct
    structure PrimIO = TextPrimIO
    structure Vector = CharVector
    structure VectorSlice = CharVectorSlice
    structure Array = CharArray
    structure ArraySlice = CharArraySlice
    val someElem = #"\000"
  end

  fun isNewline character = character = #"\n"

  structure Generic = Streams (structure Parts = Parts val isNewline = isNewline)
  open Generic

  val outputSubstr = outputSlice

  fun inputLine stream =
    case inputThrough isNewline stream of
      ("", _) => NONE
    | (line, rest) =>
        SOME (if isNewline (CharVector.sub (line, size line - 1)) then line else line ^ "\n", rest)
end

(* STREAM_IO, with the further operations that TextIO and BinIO are built on. *)
functor Streams (structure Parts : STREAM_PARTS val isNewline : Parts.Vector.elem -> bool) =
struct
  type elem = Parts.Vector.elem
  type vector = Parts.Vector.vector
  type reader = Parts.PrimIO.reader
  type writer = Parts.PrimIO.writer
  type pos = Parts.PrimIO.pos

  structure Input = InputStreams (Parts)
  structure Output = OutputStreams (structure Parts = Parts val isNewline = isNewline)
  open Input Output
end

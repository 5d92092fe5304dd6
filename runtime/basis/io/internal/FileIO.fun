(* Imperative streams that work straight on C's stdio, which is fast and needs little code. One
   changes into the layers that the specification describes when a program asks for those. *)
functor FileIO (
  structure Coding : BYTE_CODING
  structure Layers : IMPERATIVE_IO
  sharing type Layers.StreamIO.elem = Coding.PrimIO.elem
  sharing type Layers.StreamIO.vector = Coding.PrimIO.vector
  sharing type Layers.StreamIO.reader = Coding.PrimIO.reader
  sharing type Layers.StreamIO.writer = Coding.PrimIO.writer
  (* Flushes, but does not report the same failure twice. *)
  val settle : Layers.StreamIO.outstream -> unit
  (* Added to each mode of fopen. *)
  val modeSuffix : string
) =
struct
  structure StreamIO = Layers.StreamIO
  structure Devices = DeviceIO (Coding)

  type vector = StreamIO.vector
  type elem = StreamIO.elem

  datatype 'layered form = Direct of CFile.t | Layered of 'layered

  datatype instream = In of Layers.instream form ref
  datatype outstream = Out of StreamIO.outstream form ref

  fun readFrom file = In (ref (Direct file))

  fun writeTo file = Out (ref (Direct file))

  fun openIn path = readFrom (CFile.openFile ("openIn", path, "r" ^ modeSuffix))

  fun openOut path = writeTo (CFile.openFile ("openOut", path, "w" ^ modeSuffix))

  fun openAppend path = writeTo (CFile.openFile ("openAppend", path, "a" ^ modeSuffix))

  fun mkInstream stream = In (ref (Layered (Layers.mkInstream stream)))

  fun mkOutstream stream = Out (ref (Layered stream))

  fun layered build form =
    case !form of
      Layered stream => stream
    | Direct file =>
        let val stream = build file
        in
          form := Layered stream;
          stream
        end

  fun buildInput file =
    let
      val reader = Devices.reader (CFile.device (file, {forWriting = false}))
      val stream = StreamIO.mkInstream (reader, Coding.fromString "")
    in
      if CFile.isOpen file then () else StreamIO.closeIn stream;
      Layers.mkInstream stream
    end

  fun buildOutput file =
    let
      val () = CFile.flush file
      val writer = Devices.writer (CFile.device (file, {forWriting = true}))
      val stream = StreamIO.mkOutstream (writer, CFile.bufferMode file)
    in
      if CFile.isOpen file then () else StreamIO.closeOut stream;
      stream
    end

  fun input (In form) =
    case !form of
      Direct file => Coding.fromString (CFile.inputSome (file, Device.chunkSize))
    | Layered stream => Layers.input stream

  fun input1 (In form) =
    case !form of
      Direct file => Option.map Coding.fromChar (CFile.input1 file)
    | Layered stream => Layers.input1 stream

  fun inputN (In form, count) =
    case !form of
      Direct file => Coding.fromString (CFile.inputN (file, count))
    | Layered stream => Layers.inputN (stream, count)

  fun inputAll (In form) =
    case !form of
      Direct file => Coding.fromString (CFile.inputAll file)
    | Layered stream => Layers.inputAll stream

  fun lookahead (In form) =
    case !form of
      Direct file => Option.map Coding.fromChar (CFile.lookahead file)
    | Layered stream => Layers.lookahead stream

  fun endOfStream stream = not (isSome (lookahead stream))

  fun closeIn (In form) =
    case !form of
      Direct file => CFile.closeIn file
    | Layered stream => Layers.closeIn stream

  fun canInput (In form, count) = Layers.canInput (layered buildInput form, count)

  fun getInstream (In form) = Layers.getInstream (layered buildInput form)

  fun setInstream (In form, stream) =
    case !form of
      Direct _ => form := Layered (Layers.mkInstream stream)
    | Layered current => Layers.setInstream (current, stream)

  fun output (Out form, items) =
    case !form of
      Direct file =>
        let val text = Coding.toString items
        in CFile.output (file, text, 0, size text)
        end
    | Layered stream => StreamIO.output (stream, items)

  fun output1 (Out form, item) =
    case !form of
      Direct file => CFile.output1 (file, Coding.toChar item)
    | Layered stream => StreamIO.output1 (stream, item)

  fun flushOut (Out form) =
    case !form of
      Direct file => CFile.flush file
    | Layered stream => StreamIO.flushOut stream

  fun closeOut (Out form) =
    case !form of
      Direct file => CFile.closeOut file
    | Layered stream => StreamIO.closeOut stream

  fun getOutstream (Out form) =
    let val stream = layered buildOutput form
    in
      settle stream;
      stream
    end

  fun setOutstream (Out form, target) =
    ( case !form of
        Direct file => CFile.flush file
      | Layered stream => settle stream
    ; form := Layered target
    )

  fun getPosOut (Out form) = StreamIO.getPosOut (layered buildOutput form)

  fun setPosOut (Out form, position) =
    (ignore (layered buildOutput form); form := Layered (StreamIO.setPosOut position))
end

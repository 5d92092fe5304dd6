(* Buffered output to a writer.

   When the writer raises, the stream keeps what it has accepted, and the next flush goes on from
   there. An output that raises is withdrawn, unless the writer has already taken part of it. *)
functor OutputStreams (
  structure Parts : STREAM_PARTS
  val isNewline : Parts.Vector.elem -> bool
) :>
sig
  type outstream
  type out_pos

  val output : outstream * Parts.Vector.vector -> unit
  val output1 : outstream * Parts.Vector.elem -> unit
  val outputSlice : outstream * Parts.VectorSlice.slice -> unit
  val flushOut : outstream -> unit

  (* Flushes, but does not report the same failure twice. *)
  val settle : outstream -> unit

  val closeOut : outstream -> unit
  val setBufferMode : outstream * IO.buffer_mode -> unit
  val getBufferMode : outstream -> IO.buffer_mode
  val mkOutstream : Parts.PrimIO.writer * IO.buffer_mode -> outstream
  val getWriter : outstream -> Parts.PrimIO.writer * IO.buffer_mode
  val getPosOut : outstream -> out_pos
  val setPosOut : out_pos -> outstream
  val filePosOut : out_pos -> Parts.PrimIO.pos
end =
struct
  open Parts

  datatype state = Active | Terminated | Closed

  type outstream =
    { writer : PrimIO.writer
    , augmented : PrimIO.writer
      (* The rest of an output that failed half way. It precedes the buffer. *)
    , backlog : VectorSlice.slice ref
    , buffer : Array.array
    , used : int ref
      (* What `used` was when the latest flush failed, if it did. *)
    , refused : int option ref
    , mode : IO.buffer_mode ref
    , state : state ref
    , ticket : OpenOutputs.ticket
    }

  type out_pos = outstream * PrimIO.pos

  fun writerOf ({augmented = PrimIO.WR writer, ...} : outstream) = writer

  fun guard (stream, function) action = IOFailure.guard (#name (writerOf stream), function) action

  fun ensureActive (stream : outstream, function) =
    if !(#state stream) = Active then ()
    else IOFailure.fail (#name (writerOf stream), function, IO.ClosedStream)

  fun noItems () = VectorSlice.full (Vector.fromList [])

  (* A writer may take only part of a slice at a time. If it raises, `keep` is given the rest. *)
  fun writeAll (write, length, subslice) keep slice =
    if length slice = 0 then ()
    else
      let
        val rest =
          subslice (slice, IOFailure.required (write, IO.BlockingNotSupported) slice : int, NONE)
          handle failure => (keep slice : unit; raise failure)
      in
        writeAll (write, length, subslice) keep rest
      end

  fun writeItems stream =
    writeAll (#writeVec (writerOf stream), VectorSlice.length, VectorSlice.subslice)

  (* Here and below, the items leave the stream first, since a writer may end the program. *)
  fun writeBacklog (stream as {backlog, ...} : outstream) =
    let val items = !backlog
    in
      if VectorSlice.isEmpty items then ()
      else (backlog := noItems (); writeItems stream (fn rest => backlog := rest) items)
    end

  fun writeBuffer (stream as {buffer, used, ...} : outstream) =
    let
      val items = ArraySlice.slice (buffer, 0, SOME (!used))
      fun keep rest =
        (ArraySlice.copy {src = rest, dst = buffer, di = 0}; used := ArraySlice.length rest)
    in
      used := 0;
      writeAll (#writeArr (writerOf stream), ArraySlice.length, ArraySlice.subslice) keep items
    end

  (* The last `fresh` items of the buffer are those of the output that asks for the flush. *)
  fun flushFresh (stream as {used, refused, ...} : outstream, function, fresh) =
    guard (stream, function) (fn () => (writeBacklog stream; writeBuffer stream; refused := NONE))
    handle failure =>
      ( if !used >= fresh then used := !used - fresh else ()
      ; refused := SOME (!used)
      ; raise failure
      )

  fun flush (stream, function) = flushFresh (stream, function, 0)

  fun flushOut stream = flush (stream, "flushOut")

  fun isReported ({used, refused, ...} : outstream) = !refused = SOME (!used)

  fun settle stream =
    if isReported stream then flushOut stream handle IO.Io _ => () else flushOut stream

  fun writeThrough (stream as {backlog, refused, ...} : outstream, slice) =
    let
      fun keep rest =
        if VectorSlice.length rest = VectorSlice.length slice then ()
        else (backlog := rest; refused := SOME 0)
    in
      flush (stream, "output");
      guard (stream, "output") (fn () => writeItems stream keep slice)
    end

  fun outputSlice (stream as {buffer, used, mode, ...} : outstream, slice) =
    let val count = VectorSlice.length slice
    in
      ensureActive (stream, "output");
      if !mode = IO.NO_BUF orelse count >= Array.length buffer then writeThrough (stream, slice)
      else
        ( if count >= Array.length buffer - !used then flush (stream, "output") else ()
        ; ArraySlice.copyVec {src = slice, dst = buffer, di = !used}
        ; used := !used + count
        ; if !mode = IO.LINE_BUF andalso VectorSlice.exists isNewline slice then
            flushFresh (stream, "output", count)
          else ()
        )
    end

  fun output (stream, items) = outputSlice (stream, VectorSlice.full items)

  (* Between operations the buffer is never full. *)
  fun output1 (stream as {buffer, used, mode, ...} : outstream, item) =
    let
      fun isDue IO.BLOCK_BUF = false
        | isDue IO.LINE_BUF = isNewline item
        | isDue IO.NO_BUF = true
    in
      ensureActive (stream, "output1");
      Array.update (buffer, !used, item);
      used := !used + 1;
      if !used = Array.length buffer orelse isDue (!mode) then flushFresh (stream, "output1", 1)
      else ()
    end

  (* Output that the system has refused twice is given up, or its file could never be closed. *)
  fun flushFinally (stream as {backlog, used, ...} : outstream, function) =
    let val wasReported = isReported stream
    in
      flush (stream, function)
      handle failure as IO.Io {cause, ...} =>
        if wasReported andalso SystemError.isLasting cause then (backlog := noItems (); used := 0)
        else raise failure
    end

  fun release (stream : outstream, function, state) =
    (flushFinally (stream, function); #state stream := state; OpenOutputs.remove (#ticket stream))

  fun closeOut (stream : outstream) =
    if !(#state stream) = Closed then ()
    else
      (release (stream, "closeOut", Closed); guard (stream, "closeOut") (#close (writerOf stream)))

  fun getWriter (stream as {writer, mode, state, ...} : outstream) =
    ( if !state = Closed then ensureActive (stream, "getWriter") else ()
    ; release (stream, "getWriter", Terminated)
    ; (writer, !mode)
    )

  fun getBufferMode (stream : outstream) = !(#mode stream)

  fun setBufferMode (stream : outstream, mode) =
    (if mode = IO.NO_BUF then flush (stream, "setBufferMode") else (); #mode stream := mode)

  fun mkOutstream (writer as PrimIO.WR {chunkSize, ...}, mode) =
    let
      val stream =
        { writer = writer
        , augmented = PrimIO.augmentWriter writer
        , backlog = ref (noItems ())
        , buffer = Array.array (Int.max (1, chunkSize), someElem)
        , used = ref 0
        , refused = ref NONE
        , mode = ref mode
        , state = ref Active
        , ticket = OpenOutputs.newTicket ()
        }
    in
      OpenOutputs.add (#ticket stream, fn () => settle stream);
      stream
    end

  fun positional (stream, function, operation, argument) =
    ( ensureActive (stream, function)
    ; flush (stream, function)
    ; guard (stream, function) (fn () =>
        IOFailure.required (operation, IO.RandomAccessNotSupported) argument)
    )

  fun getPosOut stream = (stream, positional (stream, "getPosOut", #getPos (writerOf stream), ()))

  fun setPosOut (stream, position) =
    (positional (stream, "setPosOut", #setPos (writerOf stream), position); stream)

  fun filePosOut ((_, position) : out_pos) = position
end

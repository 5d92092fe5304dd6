(* Functional input: a stream is a place in a chain of chunks, which grows as the reader is read. *)
functor InputStreams (Parts : STREAM_PARTS) :>
sig
  type instream

  val input : instream -> Parts.Vector.vector * instream
  val input1 : instream -> (Parts.Vector.elem * instream) option
  val inputN : instream * int -> Parts.Vector.vector * instream
  val inputAll : instream -> Parts.Vector.vector * instream
  val canInput : instream * int -> int option
  val closeIn : instream -> unit
  val endOfStream : instream -> bool
  val mkInstream : Parts.PrimIO.reader * Parts.Vector.vector -> instream
  val getReader : instream -> Parts.PrimIO.reader * Parts.Vector.vector
  val filePosIn : instream -> Parts.PrimIO.pos

  (* Reads through the first element that passes the test, or up to an end of stream. *)
  val inputThrough : (Parts.Vector.elem -> bool) -> instream -> Parts.Vector.vector * instream
end =
struct
  open Parts

  datatype state = Active | Truncated | Closed

  type source = {reader : PrimIO.reader, augmented : PrimIO.reader, state : state ref}

  (* A chunk without items stands for an end of stream, unless it is the first of its chain. *)
  datatype chunk =
    Chunk of
      {items : Vector.vector, start : PrimIO.pos option, next : chunk option ref, source : source}

  type instream = chunk * int

  (* A stream whose chunk has an item at its index, or else the stream after an end of stream. *)
  datatype outlook = Items of instream | Ended of instream

  fun fields (PrimIO.RD reader) = reader

  fun readerOf (Chunk {source, ...}) = fields (#augmented source)

  fun stateOf (Chunk {source, ...}) = #state source

  fun lengthOf (Chunk {items, ...}) = Vector.length items

  (* This is the test that `Vector.sub` makes, so taking an item costs one comparison. *)
  fun hasItem (chunk, index) = PrimMemory.inBounds (index, lengthOf chunk)

  fun guard (chunk, function) action = IOFailure.guard (#name (readerOf chunk), function) action

  fun mkInstream (reader, items) =
    let
      val source = {reader = reader, augmented = PrimIO.augmentReader reader, state = ref Active}
    in
      (Chunk {items = items, start = NONE, next = ref NONE, source = source}, 0)
    end

  (* Adds to the chain what `read` returns, if anything. *)
  fun extend (chunk as Chunk {next, source, ...}, read) =
    let
      val {chunkSize, getPos, ...} = readerOf chunk
      val start = Option.map (fn position => position ()) getPos
      fun link items = Chunk {items = items, start = start, next = ref NONE, source = source}
    in
      next := Option.map link (read chunkSize)
    end

  fun isUndetermined (stream as (chunk as Chunk {next, ...}, _)) =
    not (hasItem stream) andalso not (isSome (!next)) andalso !(stateOf chunk) = Active

  fun look (stream as (Chunk {next, ...}, _)) =
    if hasItem stream then Items stream
    else
      case !next of
        NONE => Ended stream
      | SOME later => if lengthOf later = 0 then Ended (later, 0) else Items (later, 0)

  fun await (function, stream as (chunk, _)) =
    let
      fun read count =
        SOME (IOFailure.required (#readVec (readerOf chunk), IO.BlockingNotSupported) count)
    in
      if isUndetermined stream then guard (chunk, function) (fn () => extend (chunk, read)) else ();
      look stream
    end

  fun rest (Chunk {items, ...}, index) = VectorSlice.slice (items, index, NONE)

  fun input stream =
    case await ("input", stream) of
      Items (chunk, index) => (VectorSlice.vector (rest (chunk, index)), (chunk, lengthOf chunk))
    | Ended after => (Vector.fromList [], after)

  fun first (chunk as Chunk {items, ...}, index) =
    SOME (Vector.sub (items, index), (chunk, index + 1))

  fun input1 stream =
    if hasItem stream then first stream
    else
      case await ("input1", stream) of
        Items found => first found
      | Ended _ => NONE

  (* Joins items from one chunk after another. Given a chunk's items and the number taken so far,
     `stop` may say how many more to take and finish. Also returns the stream at the stopping place
     and the one after it, which differ where that place is an end of stream. *)
  fun gather (function, stop) stream =
    let
      fun finish (parts, at, after) = (VectorSlice.concat (rev parts), at, after)
      fun loop (stream, parts, taken) =
        case await (function, stream) of
          Ended after => finish (parts, stream, after)
        | Items (chunk, index) =>
            let val part = rest (chunk, index)
            in
              case stop (part, taken) of
                NONE =>
                  loop ((chunk, lengthOf chunk), part :: parts, taken + VectorSlice.length part)
              | SOME count =>
                  let val after = (chunk, index + count)
                  in finish (VectorSlice.subslice (part, 0, SOME count) :: parts, after, after)
                  end
            end
    in
      loop (stream, [], 0)
    end

  fun inputN (stream, 0) = (Vector.fromList [], stream)
    | inputN (stream, wanted) =
        let
          fun stop (part, taken) =
            if wanted - taken <= VectorSlice.length part then SOME (wanted - taken) else NONE
          val (items, _, after) = if wanted < 0 then raise Size else gather ("inputN", stop) stream
        in
          (items, after)
        end

  fun inputAll stream =
    let val (items, _, after) = gather ("inputAll", fn _ => NONE) stream
    in (items, after)
    end

  fun inputThrough isLast stream =
    let
      fun stop (part, _) =
        Option.map (fn (index, _) => index + 1) (VectorSlice.findi (isLast o #2) part)
      val (items, at, _) = gather ("inputLine", stop) stream
    in
      (items, at)
    end

  fun endOfStream stream =
    case await ("endOfStream", stream) of
      Items _ => false
    | Ended _ => true

  fun canInput (stream as (chunk, _), wanted) =
    let
      fun read count =
        IOFailure.required (#readVecNB (readerOf chunk), IO.NonblockingNotSupported) count
    in
      if wanted < 0 then raise Size
      else if isUndetermined stream then guard (chunk, "canInput") (fn () => extend (chunk, read))
      else ();
      if isUndetermined stream then NONE
      else
        case look stream of
          Items (found, index) => SOME (Int.min (wanted, lengthOf found - index))
        | Ended _ => SOME 0
    end

  fun closeIn (chunk, _ : int) =
    if !(stateOf chunk) = Closed then ()
    else (stateOf chunk := Closed; guard (chunk, "closeIn") (#close (readerOf chunk)))

  fun ensureActive (chunk, function) =
    if !(stateOf chunk) = Active then ()
    else IOFailure.fail (#name (readerOf chunk), function, IO.ClosedStream)

  fun getReader (stream as (chunk as Chunk {source, ...}, _)) =
    ( ensureActive (chunk, "getReader")
    ; stateOf chunk := Truncated
    ; (#reader source, #1 (inputAll stream))
    )

  fun positional operation = IOFailure.required (operation, IO.RandomAccessNotSupported)

  (* Positions are abstract, so one inside a chunk is found by reading up to it again. *)
  fun positionWithin (chunk as Chunk {start, ...}, index) =
    let
      val {getPos, setPos, readVec, ...} = readerOf chunk
      val saved = positional getPos ()
      fun skip 0 = ()
        | skip count =
            case Vector.length (positional readVec count) of
              0 => ()
            | skipped => skip (count - skipped)
    in
      positional setPos (positional start);
      skip index handle failure => (positional setPos saved; raise failure);
      positional getPos () before positional setPos saved
    end

  fun filePosIn (stream as (chunk as Chunk {next, ...}, _)) =
    let
      fun position () =
        if hasItem stream then positionWithin stream
        else
          case !next of
            SOME (Chunk {start, ...}) => positional start
          | NONE => positional (#getPos (readerOf chunk)) ()
    in
      ensureActive (chunk, "filePosIn");
      guard (chunk, "filePosIn") position
    end
end

(* A stream of C's stdio, with the behaviour of an imperative stream of characters. *)
structure CFile :>
sig
  type t

  val stdIn : t
  val stdOut : t
  val stdErr : t

  (* Takes the name of the calling function, a path, and a mode of fopen. *)
  val openFile : string * string * string -> t
  val closeIn : t -> unit
  val closeOut : t -> unit
  val isOpen : t -> bool

  val input1 : t -> char option
  val lookahead : t -> char option
  val inputN : t * int -> string
  val inputAll : t -> string
  val inputLine : t -> string option

  (* At most so many characters, waiting only for the first. *)
  val inputSome : t * int -> string

  val output1 : t * char -> unit
  val output : t * string * int * int -> unit
  val flush : t -> unit

  val bufferMode : t -> IO.buffer_mode
  val device : t * {forWriting : bool} -> Device.t
end =
struct
  type t = {file : PrimFile.file, name : string, isOpen : bool ref}

  fun named (file, name) : t = {file = file, name = name, isOpen = ref true}

  val stdIn = named (PrimFile.standardInput, "<stdIn>")
  val stdOut = named (PrimFile.standardOutput, "<stdOut>")
  val stdErr = named (PrimFile.standardError, "<stdErr>")

  fun isOpen (stream : t) = !(#isOpen stream)

  fun fail (name, function) = IOFailure.fail (name, function, SystemError.last ())

  fun openFile (function, path, mode) =
    let
      val cPath = SystemError.cString path handle cause => IOFailure.fail (path, function, cause)
      val file = PrimFile.openFile (cPath, mode)
    in
      if PrimFile.isNull file then fail (path, function) else named (file, path)
    end

  fun close ({file, name, isOpen} : t, function) =
    if !isOpen then (isOpen := false; if PrimFile.close file then () else fail (name, function))
    else ()

  fun closeIn stream = close (stream, "closeIn")

  (* A short read has either met the end of the stream or failed. *)
  fun checkRead ({file, name, ...} : t, function) =
    if PrimFile.hasEnded file then () else (PrimFile.clearIndicators file; fail (name, function))

  (* After a short read: reports an error, or else moves past the end of the stream. *)
  fun passEnd (stream : t, function) =
    (checkRead (stream, function); PrimFile.clearIndicators (#file stream))

  fun input1 (stream : t) =
    if isOpen stream then
      let val byte = PrimFile.readByte (#file stream)
      in if byte >= 0 then SOME (PrimFile.toChar byte) else (passEnd (stream, "input1"); NONE)
      end
    else NONE

  fun peek (stream : t, function) =
    if isOpen stream then
      let val byte = PrimFile.peekByte (#file stream)
      in if byte >= 0 then SOME (PrimFile.toChar byte) else (checkRead (stream, function); NONE)
      end
    else NONE

  fun lookahead stream = peek (stream, "lookahead")

  fun read (stream : t, function, count) =
    if isOpen stream then
      let val text = PrimFile.read (#file stream, count)
      in
        if size text < count then passEnd (stream, function) else ();
        text
      end
    else ""

  fun inputN (stream, count) = (Bounds.checkLength count; read (stream, "inputN", count))

  fun inputAll stream =
    let val text = read (stream, "inputAll", Bounds.maxLen)
    in if size text = Bounds.maxLen andalso isSome (lookahead stream) then raise Size else text
    end

  fun inputSome (stream : t, limit) =
    let
      val isAtHand = isSome (peek (stream, "input"))
      val waiting = if isAtHand then PrimFile.waiting (#file stream) else 0
    in
      read (stream, "input", if waiting = 0 then 1 else if waiting < limit then waiting else limit)
    end

  fun inputLine (stream : t) =
    if isOpen stream then
      let val line = PrimFile.readLine (#file stream)
      in if size line > 0 then SOME line else (passEnd (stream, "inputLine"); NONE)
      end
    else NONE

  fun failWrite (stream as {name, ...} : t, function) =
    if isOpen stream then fail (name, function)
    else IOFailure.fail (name, function, IO.ClosedStream)

  fun output1 (stream : t, character) =
    if isOpen stream andalso PrimFile.writeByte (#file stream, character) then ()
    else failWrite (stream, "output1")

  fun output (stream : t, text, start, count) =
    if isOpen stream andalso PrimFile.write (#file stream, text, start, count) then ()
    else failWrite (stream, "output")

  fun flush (stream as {file, name, ...} : t) =
    if not (isOpen stream) orelse PrimFile.flush file then () else fail (name, "flushOut")

  (* The file is closed even if its last output is refused. *)
  fun closeOut (stream as {file, name, isOpen} : t) =
    if !isOpen andalso not (PrimFile.flush file) then
      let val cause = SystemError.last ()
      in
        isOpen := false;
        ignore (PrimFile.close file);
        IOFailure.fail (name, "closeOut", cause)
      end
    else close (stream, "closeOut")

  (* Gives the count of what was written before any failure, which the next call meets again. *)
  fun send (stream : t, text) =
    let val count = if isOpen stream then PrimFile.send (#file stream, text) else ~1
    in if count > 0 orelse count = size text then count else failWrite (stream, "output")
    end

  fun bufferMode (stream as {file, ...} : t) =
    if #isOpen stream = #isOpen stdErr then IO.NO_BUF
    else if isOpen stream andalso PrimFile.isTerminal file then IO.LINE_BUF
    else IO.BLOCK_BUF

  fun positions file =
    let
      fun checked (offset : int64) = if offset < 0 then raise SystemError.last () else offset
      fun seek offset = if PrimFile.seek (file, offset) then () else raise SystemError.last ()
    in
      if PrimFile.position file < 0 then NONE
      else
        SOME
          { current = fn () => checked (PrimFile.position file)
          , final = fn () => checked (PrimFile.endPosition file)
          , seek = seek
          }
    end

  fun device (stream as {file, name, ...} : t, {forWriting}) =
    let val number = if isOpen stream then PrimFile.descriptor file else ~1
    in
      { name = name
      , chunkSize = Device.chunkSize
      , read = fn limit => inputSome (stream, limit)
      , write = fn text => send (stream, text)
      , isReady = fn () => PrimFile.isReady (file, forWriting)
      , block = fn () => if forWriting then flush stream else ignore (lookahead stream)
      , positions = if isOpen stream then positions file else NONE
      , close = fn () => close (stream, "close")
      , descriptor = if number < 0 then NONE else SOME (Descriptor.fromInt number)
      }
    end
end

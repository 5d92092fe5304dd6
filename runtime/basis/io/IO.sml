structure IO : IO =
struct
  exception Io of {name : string, function : string, cause : exn}
  exception BlockingNotSupported
  exception NonblockingNotSupported
  exception RandomAccessNotSupported
  exception ClosedStream

  datatype buffer_mode = NO_BUF | LINE_BUF | BLOCK_BUF

  fun describeIo (Io {name, function, cause}) =
        SOME ("Io: " ^ function ^ " \"" ^ name ^ "\" failed with " ^ Hooks.describe cause)
    | describeIo _ = NONE

  val () = Hooks.describeWith describeIo

  (* A program that can name Io can handle it. In any other, a failed `print` is fatal. Having no
     name, this function merges with the test of the hook, which keeps that out of every caller. *)
  val () =
    Hooks.printThrough (fn text =>
      if PrimFile.send (PrimFile.standardOutput, text) = size text then ()
      else raise Io {name = "<stdOut>", function = "print", cause = SystemError.last ()})
end

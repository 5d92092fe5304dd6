structure PosixProcess : POSIX_PROCESS =
struct
  open SystemError

  type signal = int
  type pid = int

  val wordToPid = Word64.toIntX
  val pidToWord = Word64.fromInt

  fun fork () =
    case checked (PrimPosixProcess.fork ()) of
      0 => NONE
    | child => SOME child

  fun cStrings texts = concat (map (fn text => cString text ^ "\000") texts)

  (* These calls return only when they fail. *)
  fun exec (path, arguments) =
    (PrimPosixProcess.execv (cString path, cStrings arguments); raise last ())

  fun exece (path, arguments, variables) =
    (PrimPosixProcess.execve (cString path, cStrings arguments, cStrings variables); raise last ())

  fun execp (file, arguments) =
    (PrimPosixProcess.execvp (cString file, cStrings arguments); raise last ())

  datatype waitpid_arg = W_ANY_CHILD | W_CHILD of pid | W_SAME_GROUP | W_GROUP of pid

  datatype exit_status =
    W_EXITED
  | W_EXITSTATUS of word8
  | W_SIGNALED of signal
  | W_STOPPED of signal

  fun decode 0 = W_EXITED
    | decode status =
        if status < 256 then W_EXITSTATUS (Word8.fromInt status)
        else if status < 512 then W_SIGNALED (status - 256)
        else W_STOPPED (status - 512)

  fun fromStatus status = decode (ExitStatus.toInt status)

  structure W =
  struct
    val untraced = PrimPosixProcess.untraced

    structure Sets = BitFlags (val known = [untraced])
    open Sets
  end

  fun waitpid (children, flags) =
    let
      val selector =
        case children of
          W_ANY_CHILD => ~1
        | W_CHILD child => child
        | W_SAME_GROUP => 0
        | W_GROUP group => ~group
      val (child, status) = PrimPosixProcess.waitpid (selector, W.flags flags)
    in
      if child < 0 andalso wasInterrupted () then waitpid (children, flags)
      else (checked child, decode status)
    end

  fun waitpid_nh (children, flags) =
    case waitpid (children, PrimPosixProcess.noHang :: flags) of
      (0, _) => NONE
    | found => SOME found

  fun wait () = waitpid (W_ANY_CHILD, [])

  fun exit code = OSProcess.terminate (ExitStatus.fromInt (Word8.toInt code))

  datatype killpid_arg = K_PROC of pid | K_SAME_GROUP | K_GROUP of pid

  fun kill (K_PROC process, signal) = check (PrimPosixProcess.kill (process, signal))
    | kill (K_SAME_GROUP, signal) = check (PrimPosixProcess.kill (0, signal))
    | kill (K_GROUP group, signal) = check (PrimPosixProcess.kill (~group, signal))

  fun alarm time =
    RawTime.fromSeconds (PrimPosixProcess.alarm (Int64.max (0, RawTime.toSeconds time)))

  fun pause () = PrimPosixProcess.pause ()

  fun sleep time =
    RawTime.fromNanoseconds (PrimClock.sleep (Int64.max (0, RawTime.toNanoseconds time)))
end

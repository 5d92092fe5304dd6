(* The errors that the C library reports, as OS presents them. *)
structure SystemError :>
sig
  eqtype syserror

  exception SysErr of string * syserror option

  val errorMsg : syserror -> string
  val fromCode : int -> syserror
  val toCode : syserror -> int
  val ofCode : int -> exn

  (* The exception for the call that has just failed. *)
  val last : unit -> exn

  (* The result of a call that is negative on failure, with or without its value. *)
  val checked : int -> int
  val check : int -> unit

  (* As `checked`, for a call that may wait. It is made again whenever a signal interrupts it. *)
  val restarting : (unit -> int) -> int

  (* Whether the call that has just failed was interrupted by a signal. *)
  val wasInterrupted : unit -> bool

  (* Whether this is a refusal by the system that waiting would not cure. *)
  val isLasting : exn -> bool

  (* Its argument, unless that holds a NUL, at which C would cut it short. *)
  val cString : string -> string
end =
struct
  type syserror = int

  exception SysErr of string * syserror option

  fun describeSysErr (SysErr (message, _)) = SOME ("SysErr: " ^ message)
    | describeSysErr _ = NONE

  val () = Hooks.describeWith describeSysErr

  fun errorMsg code = PrimError.message code

  fun fromCode code = code

  fun toCode code = code

  fun ofCode code = SysErr (errorMsg code, SOME code)

  fun last () = ofCode (PrimError.last ())

  fun checked result = if result < 0 then raise last () else result

  fun check result = ignore (checked result)

  fun wasInterrupted () = PrimError.isInterruption (PrimError.last ())

  fun restarting call =
    let val result = call ()
    in if result < 0 andalso wasInterrupted () then restarting call else checked result
    end

  fun isLasting (SysErr (_, SOME code)) =
        not (PrimError.isInterruption code orelse PrimError.isUnready code)
    | isLasting _ = false

  fun cString text =
    if PrimError.hasNul text then raise SysErr ("Name contains a NUL character", NONE) else text
end

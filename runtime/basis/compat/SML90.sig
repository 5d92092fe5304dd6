(* What the top-level environment of 1990 had, and today's lacks or has with another type. *)
signature SML90 =
sig
  type instream
  type outstream

  (* Other names for Overflow. *)
  exception Abs
  exception Diff
  exception Floor
  exception Neg
  exception Prod
  exception Quot
  exception Sum

  (* Another name for Div. *)
  exception Mod

  exception Exp
  exception Ln
  exception Ord
  exception Sqrt
  exception Io of string

  (* Only a program raises this: no signal does. *)
  exception Interrupt

  val sqrt : real -> real
  val exp : real -> real
  val ln : real -> real
  val sin : real -> real
  val cos : real -> real
  val arctan : real -> real

  val ord : string -> int
  val chr : int -> string
  val explode : string -> string list
  val implode : string list -> string

  val std_in : instream
  val open_in : string -> instream
  val input : instream * int -> string
  val lookahead : instream -> string
  val end_of_stream : instream -> bool
  val close_in : instream -> unit

  val std_out : outstream
  val open_out : string -> outstream
  val output : outstream * string -> unit
  val close_out : outstream -> unit
end

(* What ML code needs where it stands behind a C header. *)
signature BOUNDARY =
sig
  (* Raised as a value crosses, if the other side has no such value. *)
  exception Range    (* a number or a length that is too large or too small *)
  exception Unknown  (* an enumerator or a tag that no constructor stands for *)
  exception Null     (* NULL, where ML's type is no option *)
  exception Room     (* a result that is longer than the caller's buffer *)
  exception ReadOnly (* an update of a buffer that is `const` *)

  (* C's `void *`, which ML only keeps and hands back. *)
  eqtype pointer
  val null : pointer

  (* A value of any type, which crosses as a handle whose C type is `void *`. Only the key that
     wrapped it unwraps it: any other raises Unknown. *)
  type any
  type 'a key
  val key : unit -> 'a key
  val wrap : 'a key -> 'a -> any
  val unwrap : 'a key -> any -> 'a

  (* The caller's own array, which is not copied. Once the call has ended, its length is 0. *)
  type 'a buffer
  val length : 'a buffer -> int
  val sub : 'a buffer * int -> 'a
  val update : 'a buffer * int * 'a -> unit

  (* A copy of so many elements from a position on, or of all that follow it. *)
  val extract : 'a buffer * int * int option -> 'a vector
  val extractString : char buffer * int * int option -> string

  (* Copies all of `src` to the position `di`, or else nothing. *)
  val copyVec : {src : 'a vector, dst : 'a buffer, di : int} -> unit
  val copyString : {src : string, dst : char buffer, di : int} -> unit
end

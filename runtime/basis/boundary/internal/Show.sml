(* Writes a value in ML's syntax, for NAME_error_detail. tenon makes the function for each type. *)
structure Show :
sig
  type output

  (* The `bool` says that the value is a constructor's argument. *)
  type 'a shower = output * bool * 'a -> unit

  val start : unit -> output
  val finish : output -> string
  val put : output * string -> unit

  (* These go around a constructor's argument, which is left out if `enter` gives false. *)
  val enter : output * bool * string -> bool
  val leave : output * bool -> unit

  val list : output * 'a shower * 'a list -> unit
  val vector : output * 'a shower * 'a vector -> unit
  val array : output * 'a shower * 'a array -> unit

  val message : output * exn -> unit
  val string : output * string -> unit
  val char : output * char -> unit
  val int8 : output * Int8.int -> unit
  val int16 : output * Int16.int -> unit
  val int32 : output * Int32.int -> unit
  val int64 : output * Int64.int -> unit
  val intinf : output * IntInf.int -> unit
  val word8 : output * Word8.word -> unit
  val word16 : output * Word16.word -> unit
  val word32 : output * Word32.word -> unit
  val word64 : output * Word64.word -> unit
  val real32 : output * Real32.real -> unit
  val real64 : output * real -> unit
end =
struct
  type output = {pieces : string list ref, room : int ref}
  type 'a shower = output * bool * 'a -> unit

  (* A payload may be huge or cyclic, so only this many constructors and elements are shown. *)
  val mostValues = 200

  fun start () : output = {pieces = ref [], room = ref mostValues}
  fun finish ({pieces, ...} : output) = concat (rev (!pieces))
  fun put ({pieces, ...} : output, text) = pieces := text :: !pieces

  fun takeRoom (out as {room, ...} : output) =
    if !room > 0 then (room := !room - 1; true) else (put (out, "..."); false)

  fun enter (out, isArgument, name) =
    takeRoom out
    andalso (if isArgument then put (out, "(") else (); put (out, name); put (out, " "); true)

  fun leave (out, isArgument) = if isArgument then put (out, ")") else ()

  fun sequence (out, show, opening, closing) next first =
    let
      fun loop (state, separator) =
        case next state of
          NONE => ()
        | SOME (item, rest) =>
            (put (out, separator);
             if takeRoom out then (show (out, false, item) : unit; loop (rest, ", ")) else ())
    in
      put (out, opening);
      loop (first, "");
      put (out, closing)
    end

  fun indexed (count, get) index = if index < count then SOME (get index, index + 1) else NONE

  fun list (out, show, items) = sequence (out, show, "[", "]") List.getItem items

  fun vector (out, show, items) =
    sequence (out, show, "#[", "]") (indexed (Vector.length items, fn i => Vector.sub (items, i))) 0

  fun array (out, show, items) =
    sequence (out, show, "[|", "|]") (indexed (Array.length items, fn i => Array.sub (items, i))) 0

  fun message (out, raised) = put (out, Hooks.describe raised)
  fun string (out, text) = (put (out, "\""); put (out, String.toString text); put (out, "\""))
  fun char (out, letter) = (put (out, "#"); string (out, str letter))

  fun int64 (out, number) = put (out, Int64.toString number)
  fun int8 (out, number) = put (out, Int8.toString number)
  fun int16 (out, number) = put (out, Int16.toString number)
  fun int32 (out, number) = put (out, Int32.toString number)

  (* IntInf.toString would make the program need GMP. *)
  fun intinf (out, number) = int64 (out, Int64.fromLarge number) handle Overflow => put (out, "-")

  fun hexadecimal (out, digits) = (put (out, "0wx"); put (out, digits))
  fun word8 (out, bits) = hexadecimal (out, Word8.toString bits)
  fun word16 (out, bits) = hexadecimal (out, Word16.toString bits)
  fun word32 (out, bits) = hexadecimal (out, Word32.toString bits)
  fun word64 (out, bits) = hexadecimal (out, Word64.toString bits)

  fun real32 (out, number) = put (out, Real32.toString number)
  fun real64 (out, number) = put (out, Real.toString number)
end

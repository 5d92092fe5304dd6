(* A functor's body has the types that it was checked with, even where the argument's types leave
   out the parameter from which they were inferred. *)
signature TAGS =
sig
  type 'a tag
  val byte : Word8.word tag
  val float : real tag
  val point : {x : int, y : int} tag
  val tagged : 'a tag -> 'a -> 'a
  val name : 'a tag -> string
end

structure Names =
struct
  type 'a tag = string
  val byte = "byte"
  val float = "float"
  val point = "point"
  fun tagged _ value = value
  fun name tag = tag
end

functor Use (Tags : TAGS) =
struct
  open Tags
  val wraps = tagged byte 0w255 + 0w1 = 0w0
  fun double n = tagged float (n + n)
  fun across record = #x (tagged point record)
  datatype 'a field = Field of 'a tag * 'a
  fun label (Field (tag, _)) = name tag
  exception Tagged of real tag
end

functor Again (Tags : TAGS) = Use (Tags)

structure Direct = Use (Names)
structure Nested = Again (Names)

fun say text = print (text ^ "\n")

val () = say (Bool.toString Direct.wraps ^ " " ^ Bool.toString Nested.wraps)
val () = say (Real.toString (Direct.double 1.25 + Nested.double 0.5))
val () = say (Int.toString (Direct.across {x = 3, y = 4}))

(* Outside the body, a tag is a string again. *)
val () = say (Direct.byte ^ " " ^ Nested.name "plain")
val () = say (Direct.label (Direct.Field ("field", 1)))
val () = (raise Direct.Tagged "raised") handle Direct.Tagged text => say text

(* stdout:
true true
3.5
3
byte plain
field
raised
*)

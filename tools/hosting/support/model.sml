(* For Poly/ML: what host.c and glue.tmpl do, and the manual's rules for failures. *)

structure Real32 = struct type real = real fun toLarge x = x fun fromLarge _ x = x end

structure Glue =
struct
  exception Halt
  exception Code of int
  exception Why of string

  datatype point = Point of int * real
  val point = Point
  fun pointCount (Point (count, _)) = count
  fun pointWeight (Point (_, weight)) = weight

  datatype box = Box of int
  val box = Box
  fun unbox (Box content) = content
end
open Glue

val (new_point, new_box) = (point, box)

(* C sees a string as far as its first NUL. *)
val toNul = Substring.string o Substring.takel (fn letter => letter <> #"\000") o Substring.full

fun lastToFirst items =
  if Array.length items = 0 then ()
  else Array.update (items, 0, Array.sub (items, Array.length items - 1))

val said : string list ref = ref []

fun say word = said := word :: " " :: !said

fun show_int n = say (String.map (fn #"~" => #"-" | other => other) (Int.toString n))

fun show_word word = say (Word64.toString word)

fun show_bool truth = say (if truth then "1" else "0")

fun show_char letter = show_int (ord letter)

fun show_real x =
  let fun add (byte, bits) = IntInf.+ (IntInf.* (bits, 256), ord (Byte.byteToChar byte))
  in
    if Real.isNan x then say "nan"
    else say (IntInf.fmt StringCvt.HEX (Word8Vector.foldl add 0 (PackRealBig.toBytes x)))
  end

fun show_string text =
  let fun escape letter =
        if Char.isPrint letter then str letter else "\\" ^ Int.toString (ord letter)
  in say ("\"" ^ String.translate escape text ^ "\"") end

fun show_option NONE = say "NONE"
  | show_option (SOME text) = show_string text

fun show_point value = (show_int (pointCount value); show_real (pointWeight value))

val show_box = show_int o unbox

fun collect () = ()

val turns : int ref = ref 0
fun is_turn_to_raise () = (turns := !turns + 1; !turns mod 3 = 0)

val nested : int ref = ref 0
fun may_nest () = (nested := !nested + 1; !nested <= 4)

(* Each thread has its own error, and its own exception that waits for a primitive to return. *)
val error : string option ref = ref NONE
val deferred : exn option ref = ref NONE

fun afresh cell run =
  let val outer = !cell in cell := NONE; run () before cell := outer end

fun on_thread body = afresh error (fn () => afresh deferred body)

fun message e =
  case (case e of Fail text => text | Why text => text | _ => "") of
    "" => exnName e
  | text => exnName e ^ ": " ^ toNul text

fun export run =
  afresh deferred (fn () =>
    (SOME (run ()) before error := NONE) handle e => (error := SOME (message e); NONE))

fun failed () =
  case !error of
    NONE => false
  | SOME text => (say "error"; show_string text; true)

fun show_outcome text = if failed () then () else show_string (toNul (valOf text))

fun resume () =
  case !deferred of
    NONE => ()
  | SOME e => (deferred := NONE; raise e)

fun primitive run = (run () handle e => (resume (); raise e)) before resume ()

fun callback zero run =
  if isSome (!deferred) then zero else run () handle e => (deferred := SOME e; zero)

(* One that the host calls while no ML code is waiting. *)
fun lateCallback zero run = getOpt (export run, zero)

fun disturb () = (export (fn () => raise Fail "refused"); ignore (failed ()))

fun endStepWith effects =
  (show_outcome (export effects); print (concat (rev ("\n" :: !said))); said := []; nested := 0)

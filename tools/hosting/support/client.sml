(* What every component that implements a header starts with. *)

open Client

val showChar = showInt o ord

fun showBool truth = showInt (if truth then 1 else 0)

fun showOption _ NONE = say "NONE"
  | showOption show (SOME value) = (say "SOME"; show value)

fun showList show items = (showInt (length items); app show items)

fun attempt run = run () handle e => say (exnName e)

(* Values are built as the program runs, so that a collection could take them. A slice has
   something on either side. *)

fun copyOf items = rev (rev items)

fun substringOf letters = Substring.substring ("<" ^ implode letters ^ ">", 1, length letters)

fun sliceOf items =
  VectorSlice.slice (Vector.fromList (rev items @ items @ items), length items, SOME (length items))

fun vectorItems items = Vector.foldr op :: [] items

fun arrayItems items = Array.foldr op :: [] items

fun sliceItems items = VectorSlice.foldr op :: [] items

fun bufferItems items = vectorItems (Boundary.extract (items, 0, NONE))

val later : (unit -> unit) ref = ref ignore

fun replay () = !later () before later := ignore

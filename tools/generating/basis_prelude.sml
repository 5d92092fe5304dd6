(* What the forms in `forms/basis` need. *)

(* A string that is worth scanning or splitting. *)
type text = string

(* An int that is often a valid position in a short sequence. *)
type index = int

(* It has no effects, since the Basis seldom says in what order it asks. *)
type charTest = char -> bool

fun clipped text = if size text > 30 then String.substring (text, 0, 30) else text

val files : int ref = ref 0

(* No file is written while an earlier form may still be reading it. *)
fun newName () = (files := !files + 1; "scratch" ^ Int.toString (!files))

fun saved text =
  let
    val name = newName ()
    val file = TextIO.openOut name
  in TextIO.output (file, text); TextIO.closeOut file; name end

(* with: lib/changes.tmpl *)
fun show n = print (Int.toString n ^ "\n")

(* A macro that changes its parameter changes a copy. *)
val original = Changes.make 1
val changed = Changes.with9 (original, 0)
val () = app (show o Changes.second) [original, changed]
val count = Changes.second original + 2
val () = show (Changes.steps count + count)

(* A pure macro runs whole, even if only its last result is used. *)
val () = show (#2 (Changes.number "1234 men"))
(* stdout:
1
9
6
4
*)

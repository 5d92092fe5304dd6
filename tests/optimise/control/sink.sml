(* The list is built only on the rare branch that keeps it, although it is used twice there. *)
val kept : int list list ref = ref []

fun visit 0 = ()
  | visit n =
      let val items = [n, n]
      in if n mod 500000 = 0 then kept := items :: items :: !kept else (); visit (n - 1) end

val () = visit 1000000
val () = print (Int.toString (foldl op + 0 (List.concat (!kept))) ^ "\n")
(* allocates-under: 100000 *)
(* stdout: 6000000 *)

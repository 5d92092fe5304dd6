(* A list that was just built is reversed, mapped and filtered where it lies. *)
fun countdown (0, acc) = acc
  | countdown (n, acc) = countdown (n - 1, n :: acc)

fun pipeline n = List.filter (fn x => x mod 3 <> 0) (map (fn x => 2 * x) (rev (countdown (n, []))))

fun rounds (0, total) = total
  | rounds (count, total) = rounds (count - 1, total + foldl op + 0 (pipeline (1000 + count)))

val () = print (Int.toString (rounds (100, 0)) ^ "\n")

(* The lists that `countdown` builds take 1.7 MB. *)
(* allocates-under: 2000000 *)
(* c-has: ->tail = *)
(* stdout:
73696356
*)

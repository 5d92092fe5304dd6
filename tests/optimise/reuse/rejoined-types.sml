(* `flow` gives these two lists a type each, for their closures. Once those are found to be unused,
   the types are one again, and the second list is built in the cells of the first. *)
type item = {weight : int, size : int, describe : unit -> string}

fun items 0 : item list = []
  | items n = {weight = n, size = 1, describe = fn () => "new"} :: items (n - 1)
fun doubled ([] : item list) : item list = []
  | doubled ({weight, size, ...} :: rest) =
      {weight = 2 * weight, size = size + weight, describe = fn () => "doubled"} :: doubled rest
fun total (all : item list) = foldl (fn ({weight, size, ...}, sum) => sum + weight - size) 0 all

val () = app (fn n => print (Int.toString (total (doubled (items n))) ^ "\n")) [20000, 20001]

(* c-lacks: list_2 *)
(* allocates-under: 1500000 *)
(* stdout:
199990000
200010000
*)

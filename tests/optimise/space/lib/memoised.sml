(* A stream whose cells are refs, with its head in a top-level variable. *)
datatype 'a state = Ready of 'a * 'a state ref | Waiting of unit -> 'a * 'a state ref

fun next cell =
  case !cell of
    Ready pair => pair
  | Waiting compute => let val pair = compute () in cell := Ready pair; pair end

fun naturals n = ref (Waiting (fn () => (n, naturals (n + 1))))
fun scaled (factor, cell) =
  ref (Waiting (fn () => let val (x, rest) = next cell in (factor * x, scaled (factor, rest)) end))

fun at (cell, n) = let val (x, rest) = next cell in if n = 0 then x else at (rest, n - 1) end

val triples = scaled (3, naturals 0)
fun main () = print (Int.toString (at (triples, 2000000)) ^ "\n")
val () = main ()

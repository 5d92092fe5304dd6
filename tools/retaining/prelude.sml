val size =
  case CommandLine.arguments () of
    [digits] => CharVector.foldl (fn (c, n) => n * 10 + ord c - ord #"0") 0 digits
  | _ => 1024

fun mix (a, b) = (a * 3 + b) mod 10007
fun show n = print (Int.toString n ^ "\n")

(* True, though the compiler cannot know it. *)
fun likely n = n + size >= 0

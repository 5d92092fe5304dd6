(* A loop that only reads a list leaves it with its owner, though the loop has been inlined. *)
fun upto (low, high) = if low > high then [] else low :: upto (low + 1, high)

fun spread n =
  let
    fun sum ([], total) = total
      | sum (x :: rest, total) = sum (rest, total + x)
    fun above (_, [], kept) = kept
      | above (mean, x :: rest, kept) = above (mean, rest, if x > mean then x :: kept else kept)
    val xs = upto (1, n)
  in above (sum (xs, 0) div n, xs, []) end

val () = app (fn n => print (Int.toString (length (spread n)) ^ "\n")) [100000, 100002]

(* The two lists take 3.2 MB, and copies of their upper halves would take 1.6 more. *)
(* allocates-under: 3600000 *)
(* stdout:
50000
50001
*)

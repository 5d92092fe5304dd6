(* Each ref holds its own copy of `shape`, and the older ref holds the younger copy. Once the
   functions have gone, `rejoin` leaves one type, whichever order they were made in. *)
datatype shape = Number of int | Code of int -> int

fun say n = print (Int.toString n ^ "\n")

fun showFirst (n, held) =
  (if n > 0 then showFirst (n - 1, held) else ();
   case !held of Number k => say k | Code _ => say 0)
fun showSecond (n, held) =
  (if n > 0 then showSecond (n - 1, held) else ();
   case !held of Number k => say (~k) | Code _ => say 0)

fun try n =
  let
    val second = if n mod 3 = 0 then Code (fn x => x - 1) else Number (n + 10)
    val first = if n mod 2 = 0 then Code (fn x => x + 1) else Number n
  in
    showFirst (n mod 2, ref first);
    showSecond (n mod 2, ref second)
  end

val () = app try [0, 1, 2]

(* c-lacks: shape_t_2 *)
(* stdout:
0
0
1
1
~11
~11
0
~12
*)

(* A part is shared in one branch, and overwritten through the whole in the other. What a pattern
   took from the part must be read before that. *)
fun countdown 0 = [] | countdown n = n :: countdown (n - 1)
fun negate [] = [] | negate (x :: xs) = ~x :: negate xs
fun total xs = foldl op + 0 xs

fun third (whole as _ :: _ :: (part as x :: _), share) =
      if share then (part @ part, 0) else (negate whole, x)
  | third (whole, _) = (whole, 0)

datatype tree = Leaf | Node of tree * int * tree
fun grow 0 = Leaf | grow n = Node (grow (n - 1), n, grow (n - 1))
fun double Leaf = Leaf | double (Node (l, x, r)) = Node (double l, 2 * x, double r)
fun sum Leaf = 0 | sum (Node (l, x, r)) = sum l + x + sum r

fun leftKey (whole as Node (part as Node (_, x, _), _, _), share) =
      if share then (Node (part, 0, part), 0) else (double whole, x)
  | leftKey (whole, _) = (whole, 0)

fun show (a, b) = print (Int.toString a ^ " " ^ Int.toString b ^ "\n")
fun try share =
  let
    val (list, x) = third (countdown 5, share)
    val (tree, key) = leftKey (grow 3, share)
  in
    show (total list, x);
    show (sum tree, key)
  end
val () = app try [false, true]
(* stdout:
~15 3
22 2
12 0
8 0
*)

(* A tree that only its builder holds is rebalanced in place, and a saved one is not. *)
datatype tree = Leaf | Node of tree * int * tree

fun rotate (Node (Node (a, x, b), y, c)) = Node (a, x, Node (b, y, c))
  | rotate tree = tree

fun insert (Leaf, key) = Node (Leaf, key, Leaf)
  | insert (tree as Node (left, x, right), key) =
      if key < x andalso key mod 2 = 0 then rotate (Node (insert (left, key), x, right))
      else if key < x then Node (insert (left, key), x, right)
      else if key > x then Node (left, x, insert (right, key))
      else tree

fun fill (tree, 0) = tree
  | fill (tree, n) = fill (insert (tree, n * 7919 mod 10007), n - 1)

fun digest (Leaf, sum) = sum
  | digest (Node (left, x, right), sum) = digest (right, (digest (left, sum) * 31 + x) mod 1000003)

val () = print (Int.toString (digest (fill (Leaf, 10000), 0)) ^ "\n")

fun both n = let val old = fill (Leaf, n) in digest (old, digest (insert (old, 2), 0)) end
val () = print (Int.toString (both 50) ^ "\n")

(* allocates-under: 600000 *)
(* stdout:
26430
365917
*)

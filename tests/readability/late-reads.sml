(* A field is read in place, unless that keeps dead data alive while more is built. *)
datatype tree = Leaf | Node of tree * int * tree

fun insert (Leaf, x) = Node (Leaf, x, Leaf)
  | insert (tree as Node (left, key, right), x) =
      if x < key then Node (insert (left, x), key, right)
      else if x > key then Node (left, key, insert (right, x))
      else tree

(* Every frame shares the one tree. *)
fun mirror Leaf = Leaf
  | mirror (Node (left, key, right)) = Node (mirror right, key, mirror left)

fun size Leaf = 0 | size (Node (left, _, right)) = size left + 1 + size right

(* Every frame has a tree of its own. *)
fun roots 0 = 0
  | roots n =
      case foldl (fn (x, tree) => insert (tree, x)) Leaf [n, 1, 9] of
        Leaf => 0
      | Node (_, root, _) => roots (n - 1) + root

val tree = foldl (fn (x, tree) => insert (tree, x)) Leaf [2, 1, 3]
val () = print (Int.toString (roots 4 + size (mirror tree) + size tree) ^ "\n")
(* stdout:
16
*)
(* c-has: mirror\(\w+->right\) *)
(* c-has: root = \w+->\w+; *)

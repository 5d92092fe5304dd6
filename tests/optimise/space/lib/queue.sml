(* A linked queue that never holds more than one item. Its first link leads to all the later ones. *)
datatype link = End | Item of int * link ref

fun push (back, x) = let val link = ref End in !back := Item (x, link); back := link end
fun pop front = case !(!front) of End => 0 | Item (x, link) => (front := link; x)

fun main () =
  let
    val first = ref End
    val (front, back) = (ref first, ref first)
    fun loop (0, total) = total
      | loop (n, total) = (push (back, 2); loop (n - 1, total + pop front))
  in
    print (Int.toString (loop (3000000, 0)) ^ "\n")
  end
val () = main ()

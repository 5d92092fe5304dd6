(* Recursions 400 deep. Each level builds about 160 KB, and has finished with it before the next. *)
val depth = 400
fun upto (a, b) = if a > b then [] else a :: upto (a + 1, b)
fun fresh k = upto (k, k + 9999)
fun sum [] = 0 | sum (x :: xs) = x + sum xs
fun count ([], n) = n | count (_ :: rest, n) = count (rest, n + 1)

fun field 0 = 0
  | field k =
      case fresh k of
        [] => 0
      | first :: rest => let val n = length rest in field (k - 1) + first + n end

fun call 0 = 0
  | call k = let val n = count (fresh k, 0) in Int.max (call (k - 1), n) end

fun element 0 = 0
  | element k =
      let
        val items = Vector.tabulate (20000 + k, fn i => i + k)
        val x = Vector.sub (items, 7)
        val n = Vector.length items
        val deeper = element (k - 1)
      in
        if deeper > 0 then deeper + x else n
      end

fun savedAcrossCalls 0 = 0
  | savedAcrossCalls k =
      let
        val items = fresh k
        val total = sum items
        val difference = total - sum (rev items) + sum items - total
      in
        savedAcrossCalls (k - 1) + difference + 1
      end

fun spareCell 0 = []
  | spareCell k =
      case fresh k of
        [] => []
      | _ :: rest =>
          let
            val n = count (rest, 0)
            val deeper = spareCell (k - 1)
          in
            n + count (deeper, 0) :: deeper
          end

exception Bottom of int
fun handler 0 = raise Bottom 0
  | handler k =
      case fresh k of
        [] => 0
      | first :: rest =>
          let val n = count (rest, 0)
          in handler (k - 1) handle Bottom m => if k = depth then m + n else raise Bottom (m + first)
          end

val () =
  app (fn f => print (Int.toString (f depth) ^ "\n"))
    [field, call, element, savedAcrossCalls, hd o spareCell, handler]

open Shapes
fun say text = print (text ^ "\n")
val number = say o Int.toString

val () = say (SHAPES_NAME ^ " " ^ Int.toString SHAPES_LIMIT ^ " " ^ Real.toString SHAPES_RATIO)
val (x, y) = point_fields (midpoint (point_make (1.0, 2.0), point_make (2.0, 6.0)))
val () = say (Real.toString x ^ " " ^ Real.toString y)
val () = number (shapes_calls ())
val () = say (Bool.toString (next_colour RED = GREEN andalso BLUE = 6))
val () = say (Bool.toString (SHAPES_LAST_SIDE = offset (shapes_sides (), 4)))

val c = counter_open 40
val () = (ignore (counter_step c); number (counter_step c); counter_close c)

val (quotient, rest) = (Array.array (1, 0), Array.array (1, 0))
val () = divide (17, 5, quotient, rest)
val () = say (Int32.toString (Array.sub (quotient, 0)) ^ " " ^ Int32.toString (Array.sub (rest, 0)))
val () = number (checksum (Byte.stringToBytes "ab", 2))
val () = say (describe "named" ^ " " ^ valOf (string_at (describe' null)))

val scale = ref 10
val () = number (fold (4, fn (index, total) => total + !scale * index))
val () = each_word (fn (item, _) => say (valOf (string_at item)), null)
val () = (on_event say; fire ())

val l = label_new ()
val () = (label_set_end (l, 7); number (label_get_end l); label_delete l)

open Widths
fun show (label, f) =
  print (label ^ " " ^ (f () handle e => exnName e) ^ "\n")
fun number (label, f) = show (label, Int.toString o f)

val () = number ("result", fn () => shifted 62)
val () = number ("large result", fn () => shifted 63)
val () = number ("large argument", fn () => same_int 4294967301)
val () = number ("negative size", fn () => same_size ~2)
val () = number ("constant", fn () => is_unlimited NO_LIMIT + Size)
val () = show ("exact", fn () => Word64.toString NO_LIMIT_word)
val () = show ("text", fn () => String.toString SIGNATURE ^ Bool.toString (NO_TEXT = null))
val () = number ("callback", fn () => apply_wide (fn x => x + 1, 5000000000))
val () = number ("large callback result", fn () => apply_narrow (fn x => x, 15))
val () = number ("large callback argument", fn () => apply_narrow (fn _ => 1, 63))
val () = number ("union", fn () => whole_of (number_make (7, 0.0)))
val () = show ("union", fn () => Real.toString (#2 (number_fields (number_make (0, 1.5)))))

val s = shape_new ()
val () = (shape_set_side (s, 100); shape_set_corners_y (s, 1, 20); shape_set_grid (s, 1, 2, 3))
val () = number ("members", fn () => side_of s + 1000 * shape_get_grid (s, 1, 2))
val () = number ("index", fn () => shape_get_corners_x (s, shape_length_corners))
val () = number ("index", fn () => shape_get_grid (s, 0, ~1))
val () = show ("name", fn () => (shape_set_name (s, "tenon"); shape_get_name s))
val () = show ("long name", fn () => (shape_set_name (s, "tenons"); ""))
val flags = shape_locate_flags s
val () = (flags_set_low (flags, 7); flags_set_signed_part (flags, ~16))
val () = show ("bits", fn () => (flags_set_low (flags, 8); ""))
val () = number ("bits", fn () => flags_get_low flags * flags_get_signed_part flags)

fun sums items =
  let val totals = Array.fromList [10, ~20]
  in add_longs (Vector.fromList items, totals, 2); Array.sub (totals, 0) * Array.sub (totals, 1) end
val () = number ("longs", fn () => sums [1, ~2])
val () = number ("long", fn () => same_long 5000000000)
val () = number ("long element", fn () => sums [4999999990, 21])

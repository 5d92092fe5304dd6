open Store
fun numbers all = print (String.concatWith " " (map Int.toString all) ^ "\n")

val ((_, first), (_, second)) = (box_open 3, box_open 4)
val () = numbers [box_value (box_same first), box_get_value (box_borrow second), box_eat second]
val () = box_close first
val () = print (String.toString (valOf (copy "a\000b")) ^ " " ^ getOpt (copy "", "NONE") ^ "\n")
val () = numbers [freed (), is_null NONE, is_null (SOME ""), twice 21]
val () = print (Word64.toString (flip 0w1) ^ " " ^ Word64.toString (highest ()) ^ "\n")

(* The inner closure must not displace the outer one. *)
val () = numbers [call_twice (fn x => call_twice (fn y => y + 1, 10 * x), 1)]
val () = listen (fn n => 100 div n)
val () = numbers [tell 5, tell 0 handle Div => answer ()]

(* Each closure holds 10 kB, so those of any one kind would fill 200 MB if they were kept. *)
fun holding () = let val text = CharVector.tabulate (10000, fn _ => #"x") in fn _ => size text end
fun round total =
  ( listen (holding ())
  ; total + tell 1 + watch (total mod 3, holding ()) + defer (holding ()) + visit (holding ())
    + latest (holding ()) )
fun repeat (0, total) = total
  | repeat (n, total) = repeat (n - 1, round total)
val () = numbers [repeat (20000, 0)]

(* Only the boxes that ML still owned are closed when they are abandoned. *)
val earlier = freed ()
val () = List.app (fn n => ignore (box_eat (#2 (box_open n)))) (List.tabulate (5000, fn n => n))
val () = numbers [freed () - earlier]
val () = List.app (fn n => ignore (box_same (#2 (box_open n)))) (List.tabulate (50000, fn n => n))
val () = print (Bool.toString (freed () > earlier) ^ "\n")

(* with: lib/lifetimes.tmpl *)
fun show n = print (Int.toString n ^ "\n")

(* Adds `k`, which it has only on the heap. *)
fun adder k = let val items = List.tabulate (k, fn _ => ref 1) in
  fn n => foldl (fn (item, sum) => !item + sum) n items end

fun churn () = (Keep.collect (); ignore (List.tabulate (20000, fn i => ref (~i))); Keep.collect ())

val () = show (Keep.twice (fn n => (churn (); adder 5 n), 1))

val () = (Keep.set (0, adder 1); Keep.set (1, adder 2); Keep.set (0, adder 3); churn ())
val () = (show (Keep.fire (0, 10)); show (Keep.fire (1, 10)))

(* A call that raises replaces nothing. *)
val () = Keep.setUnless (0, false, adder 4)
val () = Keep.setUnless (0, true, adder 5) handle Keep.Refused => churn ()
val () = show (Keep.fire (0, 10))

val () = (Keep.setNamed (2, "a", adder 6); Keep.setNamed (2, "b", adder 7); churn ())
val () = (show (Keep.fire (2, 10)); show (Keep.fire (3, 10)))

(* The nested call ends first, but the outer one is the last to store. *)
val () =
  let val add = adder 8
  in Keep.fireThenSet (4, fn 0 => (Keep.fireThenSet (4, adder 9); 0) | n => add n)
  end
val () = (churn (); show (Keep.fire (4, 10)))

val () = (Keep.give (5, adder 10); Keep.give (5, adder 11); churn (); show (Keep.fire (5, 10)))

val (first, second) = (Keep.timer 1, Keep.timer 2)
fun start (timer, k) = let val add = adder k in Keep.start (timer, show o add o Keep.id) end
val () = (start (first, 100); start (second, 200); churn (); app Keep.expire [first, second])
val () = (Keep.stop first; app Keep.expire [first, second])

val () = Keep.set (0, fn n => n div 0)
val () = show (Keep.fire (0, 42) handle Div => Keep.lastAnswer ())
val () = print (Bool.toString (Keep.hasFailed ()) ^ "\n")

val () = (Keep.visit ignore; show (Keep.lastAnswer ()))
val () = Keep.visit (fn _ => raise Empty) handle Empty => show (Keep.lastAnswer ())

(* stdout:
11
13
12
14
16
17
18
21
101
202
202
~42
true
1
2
*)

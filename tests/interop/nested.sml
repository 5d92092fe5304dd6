(* with: lib/nested.tmpl *)
open Nested
fun check name holds = if holds then () else print (name ^ " is wrong\n")
fun keeps f value = f value = value
val item : item = {x = 2, name = "q", extra = SOME 4}

val () = check "origin" (origin = {x = 1, name = "o", extra = NONE})
val () = check "divide" (map divide [(7, 2)] = [(3, 1)])
val () = check "truths" (keeps truths [true, false])
val () = check "reals" (Real.== (Array.sub (reals [1.5], 0), 1.5))
val () = check "texts" (keeps texts [SOME "a", NONE])
val () = check "options" (keeps options [NONE, SOME 2])
val () = check "maybeList" (List.all (keeps maybeList) [NONE, SOME [], SOME [1]])
val bytes = Word8VectorSlice.slice (Byte.stringToBytes "hello", 1, SOME 2)
val () = check "part" (Substring.string (part bytes) = "el")
val group = copyFirst {first = item, rest = Vector.fromList [origin, origin]}
val () = check "copyFirst" (#rest group = Vector.fromList [origin, item])
val () = check "mixed" (mixed [1] = (SOME "x", [], true))

val () = check "peek" (poke (cell (), 9); peek (cell ()) = 9)
val () = check "view" (Boundary.update (view (), 0, 10); peek (cell ()) = 10)
val () = check "lengths" (map lengths ["abc", "abcdefghijk"] = [(3, 3), (7, 7)])
val () = check "consume" (consume [origin] = 1)

val () = check "fetch" (hold (0, ref ["a"]); hold (0, ref ["b"]); !(fetch 0) = ["b"])
val () = check "maybeNames" (List.all (keeps maybeNames) [NONE, SOME (ref ["c"])])

val () =
  check "change" (change (fn (n, a) => (Array.update (a, 1, 60); (n + 1, item))) = (2, 60, item))
val () = check "higher" (higher (fn (g, n) => hd (!n) ^ Int.toString (g 1), ref ["z"]) = "z2")
val () = check "fill" (fill (fn () => "abc") = 1 andalso fill (fn () => "abcd") = ~1)
val () = print "done\n"

(* stdout: done *)

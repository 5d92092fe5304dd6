(* No cell is overwritten while anything can still reach it. *)
fun show xs = print (String.concatWith " " (map Int.toString xs) ^ "\n")
fun upto (low, high) = if low > high then [] else low :: upto (low + 1, high)
fun flip ([], done) = done
  | flip (x :: rest, done) = flip (rest, ~x :: done)

fun usedAfter n = let val xs = upto (1, n) in show (flip (xs, [])); show xs end
fun tailUsedAfter n =
  case upto (1, n) of xs as _ :: rest => (show (flip (xs, [])); show rest) | [] => ()
fun wholeUsedAfter n =
  case upto (1, n) of xs as _ :: rest => (show (flip (rest, [])); show xs) | [] => ()
fun headUsedAfter n =
  case upto (1, n) of xs as x :: _ => (show (flip (xs, [])); show [x]) | [] => ()
fun passedTwice n = let val xs = upto (1, n) in show (flip (xs, xs)) end
fun sharedTail n = let val xs = upto (1, n) in show (flip (0 :: xs, [])); show xs end
fun constantTail n = show (flip (n :: [1, 2], []))
fun stored n =
  let val xs = upto (1, n) val cell = ref [xs] in show (flip (xs, [])); app show (!cell) end
fun seenByHandler n =
  let val xs = upto (1, n) in show [1 div (n + hd (flip (xs, [])))] handle Div => show xs end
fun readInLoop n =
  let
    val xs = upto (1, n)
    fun again 0 = ()
      | again count = (show (flip (xs, [])); again (count - 1))
  in again 2 end
fun returnedTwice n =
  let
    fun pair (0, xs) = (xs, xs)
      | pair (count, xs) = pair (count - 1, count :: xs)
    val (first, second) = pair (n, [])
  in show (flip (first, [])); show second end

val () =
  app (fn test => (test 2; test 3))
    [usedAfter, tailUsedAfter, wholeUsedAfter, headUsedAfter, passedTwice, sharedTail,
     constantTail, stored, seenByHandler, readInLoop, returnedTwice]

(* c-has: flip_in_place *)
(* stdout:
~2 ~1
1 2
~3 ~2 ~1
1 2 3
~2 ~1
2
~3 ~2 ~1
2 3
~2
1 2
~3 ~2
1 2 3
~2 ~1
1
~3 ~2 ~1
1
~2 ~1 1 2
~3 ~2 ~1 1 2 3
~2 ~1 0
1 2
~3 ~2 ~1 0
1 2 3
~2 ~1 ~2
~2 ~1 ~3
~2 ~1
1 2
~3 ~2 ~1
1 2 3
1 2
1 2 3
~2 ~1
~2 ~1
~3 ~2 ~1
~3 ~2 ~1
~2 ~1
1 2
~3 ~2 ~1
1 2 3
*)

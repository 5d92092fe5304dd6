(* with: lib/shapes.tmpl *)
open Shapes
fun say words = print (String.concatWith " " words ^ "\n")
val number = Int.toString
fun point {x, y} = number x ^ "," ^ number y
fun ink Red = "Red" | ink Blue = "Blue"
fun maybe show = fn NONE => "NONE" | SOME value => show value
fun all show items = String.concatWith "/" (map show items)
fun list items = Vector.foldr op :: [] items
fun misfit f = (ignore (f ()); "fits") handle e => exnName e
fun churn () = (collect (); ignore (List.tabulate (5000, fn i => ref (~i))); collect ())

val () = say [point (flip {x = 1, y = 2}), point (onlyX 5), number (MoreShapes.area {x = 6, y = 7}),
              misfit (fn () => flip {x = 40000 + freed (), y = 0})]
val () = say [ink favourite, ink (inkOf 1), number (inkCode Blue), misfit (fn () => inkOf 9),
              Bool.toString (compare ("a", "b") = LESS)]

val line = {name = "line", points = List.tabulate (3, fn i => {x = i + 1, y = ~i}), ink = Red}
val ({name = text, points, ...}, dropped) = shorten line
val () = say [text, all point points, number dropped,
              misfit (fn () => shorten {name = "lengthy", points = points, ink = Red})]

val tree = List [Number 1.5, Null, List [Number 2.0, List []]]
val () = say [Real.toString (sum tree), Real.toString (sum (echo tree))]

val () = say [maybe point (first (Vector.fromList points)),
              maybe point (first (Vector.fromList [])),
              maybe point (doubled (SOME {x = 2, y = 3})), maybe point (doubled NONE)]
val () = say [all Int32.toString (list (squares 4)), misfit (fn () => squares ~1),
              longest ("three" :: words ()),
              number (count (Substring.substring ("aabaa", 1, 3), #"a"))]
val () = say (rest ("a" :: words ()))
val movable = Array.fromList points
val () = (shift movable; say [all point (Array.foldr op :: [] movable)])

val () = say [fill 6, all Word8.toString (list (bytes 3)), misfit (fn () => bytes 5),
              misfit (fn () => fill ~1), number (padded [1, 2]),
              misfit (fn () => padded [1, 2, 3, 4, 5])]
val () = say [repeat #"q", number (freed ())]

val s = shelf ()
val () = say [misfit (fn () => note s), misfit (fn () => stock (s, [1, 2, 3, 4], ""))]
val () = (stock (s, [7, 8], "much too long"); annotate (s, "no" ^ number (freed ())); churn ())
val () = case look s of (sizes, label) => say [all number (list sizes), label, note s]

val texts : string list Boundary.key = Boundary.key ()
val others : string list Boundary.key = Boundary.key ()
val functions : (int -> int) Boundary.key = Boundary.key ()
val () = say [maybe (fn _ => "SOME") (attached s)]
val () = (attach (s, Boundary.wrap texts (List.tabulate (3, number))); churn ())
val () = say (misfit (fn () => Boundary.unwrap others (valOf (attached s)))
              :: Boundary.unwrap texts (valOf (attached s)))
val () = (attach (s, Boundary.wrap functions (fn n => n + dropped)); churn ())
val () = say [number (Boundary.unwrap functions (detach s) 1), misfit (fn () => detach s)]
val c = ref 1
val () = (through c := 2; say [number (!c), number (adder () 2), number (callWith (adder ()))])

fun splitting (f, code) =
  case split (f, code) of
    (status, low, high) => all (fn text => text) [number status, number low, point high]
val () = say [splitting (fn (p, Red) => (#x p, flip p) | _ => raise Stop 8, 1),
              splitting (fn _ => raise Stop 8, 4), splitting (fn (p, _) => (0, p), 9),
              misfit (fn () => split (fn (p, _) => (70000, p), 1))]

val kept = ref NONE
val () = say [scribble (fn room => (kept := SOME room;
                                    Boundary.copyString {src = "hello", dst = room, di = 0};
                                    Boundary.length room - 4)),
              number (Boundary.length (valOf (!kept)))]
val () = say [maybe (fn text => text) (name (all point)),
              misfit (fn () => name (fn _ => raise Div))]
val () = say [number (visit (line, fn colour => (churn (); print (ink colour ^ " "))))]

(* stdout:
2,1 5,0 42 Range
Blue Red 4 Unknown true
*ine 2,~1/3,~2 1 Room
3.5 3.5
2,~1 NONE 4,6 NONE
0/1/4/9 Range three 2
one two
3,~1/4,~2
zzz 0/7 Range Range 3 Room
qqq 1
Null Room
7/8/0 much to no1
NONE
Unknown 0 1 2
2 Null
2 42 41
0/3/4,3 1/8/0,0 2/0/0,0 Range
hell 0
1,2/3,4 Div
Red ~2
*)

(* with: ../lib/expect.sml *)
(* stdout:
passed
*)
open Expect

val huge = valOf Int.maxInt
val list = String.concatWith "/"
fun isBar c = c = #"|"

val () = text (list [] ^ list ["a"] ^ list ["", "b", ""], "a/b/")
val () = text (list (String.tokens isBar "|abc||def"), "abc/def")
val () = text (list (String.fields isBar "|abc||def|"), "/abc//def/")
val () = yes (String.fields isBar "" = [""] andalso String.tokens isBar "||" = [])
val () = text (String.translate (fn #"a" => "" | c => implode [c, c]) "abc", "bbcc")

val long = String.translate (fn _ => "a|") (CharVector.tabulate (500000, fn _ => #" "))
val () = int (length (String.fields isBar long), "500001")

val () = text (String.extract ("abc", 3, NONE) ^ String.extract ("abc", 1, SOME 1), "b")
val () = raises ("Subscript", fn () => String.sub ("abc", 3))
val () = raises ("Subscript", fn () => String.sub ("abc", ~1))
val () = raises ("Subscript", fn () => String.substring ("abc", huge, huge))

val () = yes ("a\000b" < "a\000c" andalso "ab" < "ab\000" andalso "\200" > "z")
val () = no ("a\000b" = "a\000c")
val () = yes (String.collate (fn (a, b) => Char.compare (b, a)) ("ab", "aa") = LESS)
val () = yes (String.isSubstring "" "" andalso String.isSubstring "aab" "aaab")
val () = yes (String.isPrefix "ab" "ab" andalso String.isSuffix "b" "ab")
val () = no (String.isSuffix "abc" "bc" orelse String.isSubstring "ba" "ab")

val () = text (StringCvt.padLeft #"0" 4 "12" ^ StringCvt.padRight #"." 3 "x", "0012x..")
val () = text (StringCvt.padLeft #" " ~1 "abc", "abc")
val () = raises ("Size", fn () => StringCvt.padLeft #" " huge "")
val () = text (StringCvt.takel Char.isAlpha List.getItem (explode "ab1"), "ab")

structure S = Substring
val middle = S.substring ("<aaXbbXcc>", 1, 8)
fun range part = case S.base part of (_, i, n) => Int.toString i ^ "+" ^ Int.toString n
fun both (left, right) = range left ^ " " ^ range right

val () = shown both (S.splitl Char.isLower middle, "1+2 3+6")
val () = shown both (S.splitr Char.isLower middle, "1+6 7+2")
val () = shown both (S.position "Xc" middle, "1+5 6+3")
val () = shown both (S.position "c>" middle, "1+8 9+0")
val () = shown both ((S.triml 9 middle, S.trimr 9 middle), "9+0 1+0")
val () = text (list (map range (S.tokens Char.isUpper middle)), "1+2/4+2/7+2")
val () = shown range (S.span (S.takel Char.isLower middle, S.taker Char.isLower middle), "1+8")
val () = raises ("Span", fn () => S.span (S.triml 5 middle, S.trimr 5 middle))
val () = raises ("Span", fn () => S.span (middle, S.full "other"))
val () = raises ("Subscript", fn () => S.triml ~1)
val () = raises ("Subscript", fn () => S.slice (middle, 1, SOME 8))
val () = raises ("Subscript", fn () => S.sub (middle, 8))
val () = text (S.concatWith ", " (S.fields Char.isUpper middle), "aa, bb, cc")
val () = text (implode (S.foldl op :: [] middle), "ccXbbXaa")
val () = yes (S.compare (S.trimr 1 middle, middle) = LESS andalso S.isSuffix "cc" middle)
val () = int (CharVectorSlice.length middle, "8")

val bytes = Word8Array.array (4, 0wx2E)
val () = Byte.packString (bytes, 1, S.substring ("xyz\255", 2, 2))
val () = text (Byte.unpackString (Word8ArraySlice.full bytes), ".z\255.")
val () = raises ("Subscript", fn () => Byte.packString (bytes, 3, S.full "ab"))
val () = text (Byte.bytesToString (Byte.stringToBytes "a\000\200"), "a\000\200")

val () = finish ()

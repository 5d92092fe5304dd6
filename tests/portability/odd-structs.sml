(* Structs of 3 and 12 bytes are padded for tcc, whose calls would otherwise overwrite a local. *)
val start = Word.fromInt (3 + length (CommandLine.arguments ()))

fun words 0w0 : Word32.word * Word32.word * Word32.word = (0w1, 0w2, 0w3)
  | words n = let val (x, y, z) = words (n - 0w1) in (z + x, x, y) end

fun bytes 0w0 : Word8.word * Word8.word * Word8.word = (0w1, 0w2, 0w3)
  | bytes n = let val (x, y, z) = bytes (n - 0w1) in (z + x, x, y) end

(* In each of these, the only local outlives the first call. *)
fun overWords (0w0, w) = w
  | overWords (n, w) =
      let val next = w + 0w1 in #1 (words n) * next + overWords (n - 0w1, next) end

fun overBytes (0w0, w) = w
  | overBytes (n, w) =
      let val next = w + 0w1 in #1 (bytes n) * next + overBytes (n - 0w1, next) end

val () = print (Word32.toString (overWords (start, 0w5)) ^ " ")
val () = print (Word8.toString (overBytes (start, 0w5)) ^ "\n")

(* stdout: 7C 7C *)
(* c-has: struct TN_PADDED words_result *)
(* c-has: struct TN_PADDED bytes_result *)

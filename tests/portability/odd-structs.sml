(* tcc mishandles calls that return a struct of 3 or 12 bytes, so these are padded for it. *)
(* flags: --int=32 *)
val zero = length (CommandLine.arguments ())

fun rotate (0, a, b, c) = (a, b, c)
  | rotate (n, a, b, c) =
      let val (x, y, z) = rotate (n - 1, a, b, c) in (y + n, z, x) end

fun shuffle (0, a, b, c) = (a, b, c)
  | shuffle (n, a : Word8.word, b, c) =
      let val (x, y, z) = shuffle (n - 1, a, b, c) in (z + a, x + b, y + c) end

val (a, b, c) = rotate (4 + zero, 10, 20, 30 + zero)
val (x, y, z) = shuffle (2 + zero, 0w1, 0w2, Word8.fromInt (3 + zero))
val numbers = [a, b, c] @ map Word8.toInt [x, y, z]
val () = print (String.concatWith " " (map Int.toString numbers) ^ "\n")

(* stdout: 19 25 39 14 11 15 *)

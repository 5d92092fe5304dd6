(* flags: --unchecked *)
(* c-lacks: Overflow *)
val cells = Array.array (2, valOf Int.maxInt)
fun wraps (largest, smallest) =
  largest + 1 = smallest andalso Int.- (smallest, 1) = largest andalso ~smallest = smallest
  andalso largest * 2 = ~2
val () = print (if wraps (Array.sub (cells, 1), valOf Int.minInt) then "wraps\n" else "differs\n")
(* stdout: wraps *)

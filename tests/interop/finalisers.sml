(* with: lib/resources.tmpl *)
(* skip: *-arena: it waits for finalisers *)
(* Resources that are dropped get finalised long before the heap fills, and the others do not. *)
val kept = List.tabulate (10, Resource.acquire)

fun churn (0, sum) = sum
  | churn (n, sum) = churn (n - 1, sum + Resource.read (Resource.acquire 1))

val () = print (Int.toString (churn (20000, 0)) ^ "\n")
val () = print (Bool.toString (Resource.mostOpen () < 1000) ^ "\n")
val () = print (Int.toString (foldl (fn (r, sum) => Resource.read r + sum) 0 kept) ^ "\n")
val () = print (Bool.toString (hd kept = hd kept andalso hd kept <> List.last kept) ^ "\n")
(* stdout:
20000
true
45
true
*)

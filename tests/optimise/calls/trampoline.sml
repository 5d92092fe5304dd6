(* 256 states call each other through a table: too much code for one C function. *)
val table : (int * word * real -> word * real) array = Array.array (256, fn (_, w, x) => (w, x))
val filled = ref 0

functor One () = struct
  val self = !filled
  fun mix w = Word.andb (Word.xorb (w * 0w31, Word.>> (w, 0w3)) + Word.fromInt self, 0wxFFFFF)
  fun state (n, w, x) =
    if n = 0 then (w, x)
    else
      let val mixed = Word.xorb (mix w, Word.andb (Word.fromInt n, 0wxFFF))
          val following = Array.sub (table, Word.toInt (Word.andb (mixed, 0wxFF)))
      in following (n - 1, mixed, if n mod 2 = 0 then x + 1.0 else x - 0.5) end
  val () = Array.update (table, self, state)
  val () = filled := self + 1
end
functor Four () = struct
  structure A = One () and B = One () and C = One () and D = One ()
end
functor Sixteen () = struct
  structure A = Four () and B = Four () and C = Four () and D = Four ()
end
functor SixtyFour () = struct
  structure A = Sixteen () and B = Sixteen () and C = Sixteen () and D = Sixteen ()
end
structure A = SixtyFour () and B = SixtyFour () and C = SixtyFour () and D = SixtyFour ()

val (w, x) = Array.sub (table, 7) (10000000, 0w1, 0.0)
val () = print (Word.toString w ^ " " ^ Int.toString (Real.floor x) ^ "\n")

(* c-has: _steps *)
(* stack: 2 *)
(* allocates-under: 100000 *)
(* stdout:
AF89F 2500000
*)

(* The templates whose intrinsics tenon may call where the source does not name them: for an
   overloaded operator, a literal, or a rewrite by the optimiser. Every program reads this file
   first, and naming a template here loads it. *)
structure Intrinsics =
struct
  open PrimChar PrimClear PrimGuard PrimInt16 PrimInt32 PrimInt64 PrimInt8 PrimIntInf PrimReal32
    PrimReal64 PrimString PrimWord16 PrimWord32 PrimWord64 PrimWord8 PrimMemory
end

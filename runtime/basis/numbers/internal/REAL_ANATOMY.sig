(* The sign, the class, the parts and the neighbours of a real. *)
signature REAL_ANATOMY =
sig
  type t

  val posInf : t
  val negInf : t

  val isNan : t -> bool
  val isFinite : t -> bool
  val isNormal : t -> bool
  val isZero : t -> bool
  val class : t -> IEEEReal.float_class
  val checkFloat : t -> t

  val sign : t -> int
  val signBit : t -> bool
  val sameSign : t * t -> bool
  val copySign : t * t -> t

  val toManExp : t -> {man : t, exp : int}
  val fromManExp : {man : t, exp : int} -> t
  val split : t -> {whole : t, frac : t}
  val realMod : t -> t
  val nextAfter : t * t -> t
end

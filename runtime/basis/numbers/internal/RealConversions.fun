(* Between a real and the other numbers. *)
functor RealConversions
  (structure Prim : PRIM_REAL
   structure Anatomy : REAL_ANATOMY where type t = Prim.t) :
sig
  val realFloor : Prim.t -> Prim.t
  val realCeil : Prim.t -> Prim.t
  val realTrunc : Prim.t -> Prim.t
  val realRound : Prim.t -> Prim.t

  val floor : Prim.t -> int
  val ceil : Prim.t -> int
  val trunc : Prim.t -> int
  val round : Prim.t -> int

  val toInt : IEEEReal.rounding_mode -> Prim.t -> int
  val toLargeInt : IEEEReal.rounding_mode -> Prim.t -> intinf
  val fromInt : int -> Prim.t
  val fromLargeInt : intinf -> Prim.t
  val toLarge : Prim.t -> real64
  val fromLarge : IEEEReal.rounding_mode -> real64 -> Prim.t
end =
struct
  open Anatomy

  datatype mode = datatype IEEEReal.rounding_mode

  val wide = Prim.toReal64
  val narrow = Prim.fromReal64

  fun nearestWhole x =
    let
      val (whole, fraction) = PrimMath.modf x
      val isOdd = abs (PrimMath.fmod (whole, 2.0)) > 0.0
    in
      if abs fraction > 0.5 orelse (abs fraction >= 0.5 andalso isOdd) then
        whole + (if x < 0.0 then ~1.0 else 1.0)
      else whole
    end

  (* The neighbour on either side of a positive real that the format cannot hold. *)
  fun neighbours x =
    let val guess = narrow x
    in
      if wide guess < x then (guess, Prim.fromBits (Prim.toBits guess + 0w1))
      else (Prim.fromBits (Prim.toBits guess - 0w1), guess)
    end

  (* The gap above the greatest real is as wide as the one below it. *)
  fun nearer (x, below, above) =
    let
      val gap =
        if isFinite above then wide above - wide below
        else wide below - wide (nextAfter (below, negInf))
      val middle = wide below + gap / 2.0
      val belowIsEven = Prim.toBits below mod 0w2 = 0w0
    in
      if x < middle orelse (x <= middle andalso belowIsEven) then below else above
    end

  fun roundInexact mode x =
    let
      val (below, above) = neighbours (abs x)
      val magnitude =
        case mode of
          TO_NEAREST => nearer (abs x, below, above)
        | TO_NEGINF => if x < 0.0 then above else below
        | TO_POSINF => if x < 0.0 then below else above
        | TO_ZERO => below
    in
      if x < 0.0 then Prim.negate magnitude else magnitude
    end

  fun realFloor x = narrow (PrimMath.floor (wide x))
  fun realCeil x = narrow (PrimMath.ceil (wide x))
  fun realTrunc x = #whole (split x)
  fun realRound x = narrow (nearestWhole (wide x))

  fun floor x = Rounding.floor (wide x)
  fun ceil x = Rounding.ceil (wide x)
  fun trunc x = Rounding.trunc (wide x)
  fun round x = Rounding.round (wide x)

  fun toInt TO_NEAREST x = round x
    | toInt TO_NEGINF x = floor x
    | toInt TO_POSINF x = ceil x
    | toInt TO_ZERO x = trunc x

  fun toLargeInt mode x =
    let
      val whole =
        case mode of
          TO_NEAREST => realRound x
        | TO_NEGINF => realFloor x
        | TO_POSINF => realCeil x
        | TO_ZERO => realTrunc x
    in
      if isFinite x then PrimLargeInt.fromReal64 (wide whole)
      else if isNan x then raise Domain
      else raise Overflow
    end

  val fromInt = Prim.fromInt

  fun fromLargeInt large =
    if PrimLargeInt.isSmall large then
      Prim.fromInt64 (PrimWord64.toInt64 (PrimLargeInt.toWord64 large))
    else
      let
        val excess = PrimLargeInt.bitLength large - 63
        val dropped = if excess < 0 then 0 else excess
        val leading = Prim.fromInt64 (PrimLargeInt.leadingBits (large, dropped))
      in
        if dropped > 4000 then copySign (posInf, leading)
        else fromManExp {man = leading, exp = PrimInt64.toInt dropped}
      end

  val toLarge = wide

  fun fromLarge mode x =
    if Prim.precision = 53 orelse isNan (narrow x) orelse PrimReal64.equal (wide (narrow x), x)
    then narrow x
    else roundInexact mode x
end

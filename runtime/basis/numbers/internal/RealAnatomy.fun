functor RealAnatomy (Prim : PRIM_REAL) : REAL_ANATOMY =
struct
  type t = Prim.t

  val wide = Prim.toReal64
  val narrow = Prim.fromReal64

  val posInf = narrow PrimMath.infinity
  val negInf = narrow (~ PrimMath.infinity)

  fun isNan x = not (Prim.equal (x, x))

  fun isFinite x = Prim.lessEqual (Prim.absolute x, Prim.maxFinite)

  fun isNormal x = isFinite x andalso Prim.greaterEqual (Prim.absolute x, Prim.minNormalPos)

  fun isZero x = PrimReal64.equal (wide x, 0.0)

  fun class x =
    if isNormal x then IEEEReal.NORMAL
    else if isZero x then IEEEReal.ZERO
    else if isFinite x then IEEEReal.SUBNORMAL
    else if isNan x then IEEEReal.NAN
    else IEEEReal.INF

  fun checkFloat x = if isFinite x then x else if isNan x then raise Div else raise Overflow

  fun sign x =
    if wide x > 0.0 then 1 else if wide x < 0.0 then ~1 else if isNan x then raise Domain else 0

  fun signBit x = Prim.toBits x <> Prim.toBits (Prim.absolute x)

  fun sameSign (x, y) = signBit x = signBit y

  fun copySign (x, y) = if sameSign (x, y) then x else Prim.negate x

  fun toManExp x =
    let val (mantissa, exponent) = PrimMath.frexp (wide x)
    in {man = narrow mantissa, exp = PrimInt32.toInt exponent}
    end

  (* Scaling by more than 4000 gives the same zero or infinity as scaling by 4000. *)
  fun fromManExp {man, exp} =
    narrow (PrimMath.ldexp (wide man, PrimInt32.fromInt (Int.max (~4000, Int.min (exp, 4000)))))

  fun split x =
    let val (whole, fraction) = PrimMath.modf (wide x)
    in {whole = narrow whole, frac = narrow fraction}
    end

  fun realMod x = #frac (split x)

  (* Reals of one sign are ordered as their bits are. *)
  fun nextAfter (x, target) =
    if isNan target orelse Prim.equal (x, target) then target
    else if not (isFinite x) then x
    else if isZero x then copySign (Prim.minPos, target)
    else if Prim.less (x, target) = signBit x then Prim.fromBits (Prim.toBits x - 0w1)
    else Prim.fromBits (Prim.toBits x + 0w1)
end

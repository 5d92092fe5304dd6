(* Between a real and decimal digits. *)
functor RealText
  (structure Prim : PRIM_REAL
   structure Anatomy : REAL_ANATOMY where type t = Prim.t) :
sig
  val toDecimal : Prim.t -> IEEEReal.decimal_approx
  val fromDecimal : IEEEReal.decimal_approx -> Prim.t option

  val fmt : StringCvt.realfmt -> Prim.t -> string
  val toString : Prim.t -> string
  val scan : 'a Scan.source -> (Prim.t, 'a) StringCvt.reader
  val fromString : string -> Prim.t option
end =
struct
  open Anatomy

  datatype class = datatype IEEEReal.float_class

  fun toNearest convert =
    let val previous = PrimRounding.swapMode 0
    in convert () before ignore (PrimRounding.swapMode previous)
    end

  (* The real 0.digits times 10 to the exponent. *)
  fun parse (negative, digits, exponent) =
    let
      val bounded = Int.max (~1000000000, Int.min (exponent, 1000000000))
      val scale = bounded - size digits
    in
      Prim.parse
        (concat [if negative then "-0" else "0", digits,
                 if scale < 0 then "e-" else "e", Int.toString (abs scale)])
    end

  fun withSign (negative, x) = if negative then Prim.negate x else x

  fun valueOf ({class, sign, digits, exp} : IEEEReal.decimal_approx) =
    case class of
      NAN => withSign (sign, Prim.absolute (Prim.subtract (posInf, posInf)))
    | INF => withSign (sign, posInf)
    | ZERO => parse (sign, "", 0)
    | _ => parse (sign, implode (map Ascii.digit digits), exp)

  fun isPowerOfTwo x = Prim.equal (#man (toManExp x), Prim.fromReal64 0.5)

  (* The next decimal of this length. There is none after a 9, since a carry makes a shorter one. *)
  fun successor digits =
    let
      val last = size digits - 1
      val digit = Ascii.digitValue (RawString.sub (digits, last))
    in
      if digit = 9 then NONE else SOME (substring (digits, 0, last) ^ str (Ascii.digit (digit + 1)))
    end

  (* So many digits that are read back as the same positive real, if there are any. The gap below a
     power of two is half the gap above it, so the nearest decimal may fail and the next succeed. *)
  fun exactDigits (x, count) =
    let
      val {digits = nearest, exponent, ...} = Notation.significant count (Prim.toReal64 x)
      fun check digits =
        if Prim.equal (parse (false, digits, exponent + 1), x) then SOME (digits, exponent + 1)
        else NONE
    in
      case check nearest of
        NONE => if isPowerOfTwo x then Option.mapPartial check (successor nearest) else NONE
      | found => found
    end

  fun shortest x =
    let
      (* Every decimal of up to this many digits comes back unchanged from a normal real. *)
      val safeCount = (Prim.precision - 1) * 3 div 10
      fun try count =
        case exactDigits (x, count) of
          SOME (digits, exponent) => (Notation.withoutTrailingZeros digits, exponent)
        | NONE => try (count + 1)
    in
      try (if isNormal x then safeCount else 1)
    end

  fun precisionOr (given, default, least) =
    let val precision : int = getOpt (given, default)
    in if precision < least then raise Size else precision
    end

  fun using notation precision x = notation precision (Prim.toReal64 x)

  val generalDigits = 12

  fun toDecimal x =
    let
      val (digits, exponent) =
        if isFinite x andalso not (isZero x) then toNearest (fn () => shortest (Prim.absolute x))
        else ("", 0)
      val values = map Ascii.digitValue (explode digits)
    in
      {class = class x, sign = signBit x, digits = values, exp = exponent}
    end

  fun fromDecimal (decimal : IEEEReal.decimal_approx) =
    if foldl (fn (digit, valid) => valid andalso digit >= 0 andalso digit <= 9) true
         (#digits decimal)
    then SOME (toNearest (fn () => valueOf decimal))
    else NONE

  fun fmt (StringCvt.SCI places) = using Notation.scientific (precisionOr (places, 6, 0))
    | fmt (StringCvt.FIX places) = using Notation.fixed (precisionOr (places, 6, 0))
    | fmt (StringCvt.GEN digits) = using Notation.general (precisionOr (digits, generalDigits, 1))
    | fmt StringCvt.EXACT = fn x => if isNan x then "nan" else IEEEReal.toString (toDecimal x)

  fun toString x = using Notation.general generalDigits x

  fun scan getc source =
    case IEEEReal.scan getc source of
      SOME (decimal, rest) => SOME (valueOf decimal, rest)
    | NONE => NONE

  fun fromString text = StringCvt.scanString scan text
end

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

  (* The fewest digits that are read back as the same real, trying `count` and up. *)
  fun shortest (x, count) =
    let val {negative, digits, exponent} = Notation.significant count (Prim.toReal64 x)
    in
      if Prim.equal (parse (negative, digits, exponent + 1), x) then
        (map Ascii.digitValue (explode digits), exponent + 1)
      else shortest (x, count + 1)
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
        if isFinite x andalso not (isZero x) then toNearest (fn () => shortest (x, 1))
        else ([], 0)
    in
      {class = class x, sign = signBit x, digits = digits, exp = exponent}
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

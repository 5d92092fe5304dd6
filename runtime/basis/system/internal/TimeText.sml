(* Nanoseconds as a decimal number of seconds. *)
structure TimeText :
sig
  val format : int -> int64 -> string

  (* Raises Overflow for a number that is out of range. *)
  val scan : (char, 'a) StringCvt.reader -> (int64, 'a) StringCvt.reader
end =
struct
  val precision = 9

  fun powerOfTen 0 = 1 : int64
    | powerOfTen exponent = 10 * powerOfTen (exponent - 1)

  fun format digits time =
    let
      val kept = if digits < 0 then raise Size else Int.min (digits, precision)
      val step = powerOfTen (precision - kept)
      val scale = powerOfTen kept
      val (steps, excess) = (Int64.quot (time, step), Int64.rem (time, step))
      val rounded = if 2 * abs excess >= step then steps + (if time < 0 then ~1 else 1) else steps
      val whole = Int64.toString (abs (Int64.quot (rounded, scale)))
      val fraction = StringCvt.padLeft #"0" kept (Int64.toString (abs (Int64.rem (rounded, scale))))
    in
      concat
        [ if rounded < 0 then "~" else ""
        , whole
        , if digits = 0 then "" else "." ^ StringCvt.padRight #"0" digits fraction
        ]
    end

  fun valueOf digits =
    let fun append (digit, value) = 10 * value + Int64.fromInt (ord digit - ord #"0")
    in foldl append 0 (explode digits)
    end

  (* The digits after the point, rounded to nanoseconds. *)
  fun fractionOf digits =
    let val padded = StringCvt.padRight #"0" (precision + 1) digits
    in (valueOf (substring (padded, 0, precision + 1)) + 5) div 10
    end

  (* A point is part of the number only if a digit follows it. *)
  fun scanFraction read source =
    case Option.map (StringCvt.splitl Char.isDigit read) (Scan.literal "." read source) of
      SOME (digits, rest) => (digits, if digits = "" then source else rest)
    | NONE => ("", source)

  fun scan read source =
    let
      val (negative, unsigned) = Scan.sign read (Scan.skipSpace read source)
      val (whole, afterWhole) = StringCvt.splitl Char.isDigit read unsigned
      val (fraction, rest) = scanFraction read afterWhole
      fun signed count = if negative then ~ count else count
    in
      if whole = "" andalso fraction = "" then NONE
      else SOME (signed (valueOf whole) * powerOfTen precision + signed (fractionOf fraction), rest)
    end
end

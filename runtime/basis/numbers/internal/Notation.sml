(* Reals as text, in the notations that take a precision. *)
structure Notation :
sig
  (* The integer is the number of digits after the point. *)
  val scientific : int -> real -> string
  val fixed : int -> real -> string

  (* The shorter of those two, with at most this many significant digits. *)
  val general : int -> real -> string

  (* A finite real, rounded to this many digits, of which the first stands before the point.
     Zeros after the first 1101 digits are left out. *)
  val significant : int -> real -> {negative : bool, digits : string, exponent : int}

  (* Keeps at least one digit. *)
  val withoutTrailingZeros : string -> string
end =
struct
  open Index

  (* Every later digit of every real is 0. *)
  val lastPlace = 1100

  fun zeros count = RawString.tabulate (count, fn _ => #"0")

  (* How many of the places C is to print. *)
  fun printable places = Int.min (places, lastPlace)

  fun prefix (text, stop) = RawString.extract (text, 0, stop)

  fun suffix (text, start) = RawString.extract (text, start, size text - start)

  (* The run of digits that starts at a position. *)
  fun digitsAt (text, start) =
    let
      fun stop index =
        if index < size text andalso Ascii.isDigit (RawString.sub (text, index)) then
          stop (index + 1)
        else index
    in
      RawString.extract (text, start, stop start - start)
    end

  (* Takes apart what C printed, without looking at the point, which depends on the locale. *)
  fun parts (text, places) =
    let
      val negative = RawString.sub (text, 0) = #"-"
      val whole = digitsAt (text, if negative then 1 else 0)
    in
      (negative, whole, suffix (text, size text - places))
    end

  fun significant count x =
    let
      val places = printable (count - 1)
      val text = PrimDecimal.scientific (x, places)
      fun findMark index =
        if RawString.sub (text, index) = #"e" then index else findMark (index - 1)
      val mark = findMark (size text - 1)
      val (negative, whole, fraction) = parts (prefix (text, mark), places)
      fun addDigits (index, value) =
        if index = size text then value
        else
          let val digit = Ascii.digitValue (RawString.sub (text, index))
          in addDigits (index + 1, PrimInt.multiplyExact (value, 10) + digit)
          end
      val magnitude = addDigits (mark + 2, 0)
    in
      {negative = negative,
       digits = whole ^ fraction,
       exponent = if RawString.sub (text, mark + 1) = #"-" then 0 - magnitude else magnitude}
    end

  fun signed (negative, text) = if negative then "~" ^ text else text

  fun pointed (whole, fraction) = if size fraction = 0 then whole else whole ^ "." ^ fraction

  fun pointAfter (digits, count) = pointed (prefix (digits, count), suffix (digits, count))

  fun withExponent (digits, exponent) = pointAfter (digits, 1) ^ "E" ^ Int.toString exponent

  fun isFinite x = abs x < PrimMath.infinity

  fun nameOf x = if x > 0.0 then "inf" else if x < 0.0 then "~inf" else "nan"

  fun scientific places x =
    if isFinite x then
      let
        val count = Bounds.addLengths (places, 1)
        val {negative, digits, exponent} = significant count x
      in
        signed (negative, withExponent (digits ^ zeros (count - size digits), exponent))
      end
    else nameOf x

  fun fixed places x =
    if isFinite x then
      let
        val () = Bounds.checkLength places
        val printed = printable places
        val (negative, whole, fraction) = parts (PrimDecimal.fixed (x, printed), printed)
      in
        signed (negative, pointed (whole, fraction ^ zeros (places - printed)))
      end
    else nameOf x

  fun withoutTrailingZeros digits =
    let
      fun stop index =
        if index > 1 andalso RawString.sub (digits, index - 1) = #"0" then stop (index - 1)
        else index
    in
      prefix (digits, stop (size digits))
    end

  (* Fixed notation is used while its zeros take no more room than an exponent and a point. *)
  fun shorter (digits, exponent) =
    let
      val spare = if size digits = 1 then 2 else 3
      val trailingZeros = exponent + 1 - size digits
    in
      if trailingZeros > spare orelse exponent + spare < 0 then withExponent (digits, exponent)
      else if trailingZeros >= 0 then digits ^ zeros trailingZeros
      else if exponent >= 0 then pointAfter (digits, exponent + 1)
      else "0." ^ zeros (~1 - exponent) ^ digits
    end

  fun general count x =
    if isFinite x then
      let val {negative, digits, exponent} = significant count x
      in signed (negative, shorter (withoutTrailingZeros digits, exponent))
      end
    else nameOf x
end

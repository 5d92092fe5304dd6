(* A real type: its arithmetic and comparisons, and the parts that other functors make. *)
functor Floating (Prim : PRIM_REAL) : REAL =
struct
  structure Anatomy = RealAnatomy (Prim)
  structure Conversions = RealConversions (structure Prim = Prim structure Anatomy = Anatomy)
  structure Decimals = RealText (structure Prim = Prim structure Anatomy = Anatomy)
  open Anatomy Conversions Decimals

  type real = Prim.t

  structure Math = Prim.Elementary

  val radix = 2
  val precision = Prim.precision
  val maxFinite = Prim.maxFinite
  val minPos = Prim.minPos
  val minNormalPos = Prim.minNormalPos

  val op + = Prim.add
  val op - = Prim.subtract
  val op * = Prim.multiply
  val op / = Prim.divide
  val ~ = Prim.negate
  val abs = Prim.absolute

  val op < = Prim.less
  val op <= = Prim.lessEqual
  val op > = Prim.greater
  val op >= = Prim.greaterEqual
  val == = Prim.equal

  fun rem (x, y) = Prim.fromReal64 (PrimMath.fmod (Prim.toReal64 x, Prim.toReal64 y))

  fun *+ (a, b, c) = a * b + c

  fun *- (a, b, c) = a * b - c

  fun min (x, y) = if x <= y orelse isNan y then x else y

  fun max (x, y) = if x >= y orelse isNan y then x else y

  fun != (x, y) = not (== (x, y))

  fun ?= (x, y) = not (x < y orelse x > y)

  fun unordered (x, y) = isNan x orelse isNan y

  fun compare (x, y) =
    if x < y then LESS
    else if x > y then GREATER
    else if == (x, y) then EQUAL
    else raise IEEEReal.Unordered

  fun compareReal (x, y) =
    if x < y then IEEEReal.LESS
    else if x > y then IEEEReal.GREATER
    else if == (x, y) then IEEEReal.EQUAL
    else IEEEReal.UNORDERED
end

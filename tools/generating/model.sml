(* Gives Poly/ML tenon's number types. Its own int has 63 bits, so every int type here is IntInf.int
   with a check, and every word type is LargeWord.word with a mask. `intBits` is declared before. *)

functor IntModel (val bits : int) =
struct
  type int = IntInf.int
  val limit = IntInf.pow (2, bits - 1)
  fun fit (n : int) = if n < ~limit orelse n >= limit then raise Overflow else n
  val maxInt = SOME (limit - 1)
  val minInt = SOME (~limit)
  val (fromInt, fromLarge) = (fit, fit)
  fun toLarge (n : int) = n
  fun toInt (n : int) =
    let val limit = IntInf.pow (2, intBits - 1)
    in if n < ~limit orelse n >= limit then raise Overflow else n end
  val (toString, min, max) = (IntInf.toString, IntInf.min, IntInf.max)
  val (op <, op <=, op >, op >=) = (IntInf.<, IntInf.<=, IntInf.>, IntInf.>=)
  val sign = IntInf.fromInt o IntInf.sign
  val (compare, sameSign, fmt) = (IntInf.compare, IntInf.sameSign, IntInf.fmt)
  fun scan radix next source =
    Option.map (fn (n, rest) => (fit n, rest)) (IntInf.scan radix next source)
  val fromString = StringCvt.scanString (scan StringCvt.DEC)
  val (op +, op -, op * ) = (fit o IntInf.+, fit o IntInf.-, fit o IntInf.* )
  val (op div, op mod) = (fit o IntInf.div, IntInf.mod)
  val (quot, rem) = (fit o IntInf.quot, IntInf.rem)
  val (~, abs) = (fit o IntInf.~, fit o IntInf.abs)
end

structure DefaultInt = IntModel (val bits = intBits)

functor WordModel (val bits : int) =
struct
  type word = LargeWord.word
  val modulus = IntInf.pow (2, bits)
  fun toLargeInt word = LargeWord.toLargeInt word
  fun toLargeIntX word =
    let val n = toLargeInt word in if 2 * n >= modulus then n - modulus else n end
  fun fromLargeInt n = LargeWord.fromLargeInt (n mod modulus)
  val fromInt = fromLargeInt
  val (toInt, toIntX) = (DefaultInt.fit o toLargeInt, DefaultInt.fit o toLargeIntX)
  fun toLarge (word : word) = word
  fun toLargeX word = LargeWord.fromLargeInt (toLargeIntX word mod IntInf.pow (2, 64))
  val fromLarge = fromLargeInt o toLargeInt
  fun fmt radix = IntInf.fmt radix o toLargeInt
  val toString = fmt StringCvt.HEX
  fun fit word = if toLargeInt word < modulus then word else raise Overflow
  fun scan radix next source =
    Option.map (fn (word, rest) => (fit word, rest)) (LargeWord.scan radix next source)
  val fromString = StringCvt.scanString (scan StringCvt.HEX)
  val compare = LargeWord.compare
  fun tested operation (left, right) : bool = operation (toLargeInt left, toLargeInt right)
  fun lifted operation (left, right) = fromLargeInt (operation (toLargeInt left, toLargeInt right))
  fun power count = IntInf.pow (2, IntInf.toInt (IntInf.min (toLargeInt count, 64)))
  fun << (word, count) = fromLargeInt (toLargeInt word * power count)
  fun >> (word, count) = fromLargeInt (toLargeInt word div power count)
  fun ~>> (word, count) = fromLargeInt (toLargeIntX word div power count)
  fun notb word = fromLargeInt (~1 - toLargeInt word)
  fun ~ word = fromLargeInt (0 - toLargeInt word)
  val (andb, orb, xorb) = (lifted IntInf.andb, lifted IntInf.orb, lifted IntInf.xorb)
  val (min, max) = (lifted IntInf.min, lifted IntInf.max)
  val (op <, op <=) = (tested IntInf.<, tested IntInf.<=)
  val (op >, op >=) = (tested IntInf.>, tested IntInf.>=)
  val (op +, op -, op * ) = (lifted IntInf.+, lifted IntInf.-, lifted IntInf.* )
  val (op div, op mod) = (lifted IntInf.div, lifted IntInf.mod)
end

structure Int8 = IntModel (val bits = 8)
structure Int16 = IntModel (val bits = 16)
structure Int32 = IntModel (val bits = 32)
structure Int64 = IntModel (val bits = 64)
structure Word8 = WordModel (val bits = 8)
structure Word16 = WordModel (val bits = 16)
structure Word32 = WordModel (val bits = 32)
structure Word64 = WordModel (val bits = 64)
structure Word = WordModel (val bits = intBits)

(* Between the model's int and Poly/ML's own. No valid index is beyond a million. *)
structure Native =
struct
  val large = IntInf.fromInt
  fun small n = IntInf.toInt (IntInf.max (~1, IntInf.min (n, 1000000)))
  fun indexed operation (items, index) = operation (items, small index)
  fun tabulated operation (count, make) = operation (small count, make o large)
end

(* The parts of the Basis that take or give an int. `basis_model.sml` has more. *)
local
  open Native
in
  structure List =
  struct
    open List
    fun length items = large (List.length items)
    fun nth pair = indexed List.nth pair
    fun take pair = indexed List.take pair
    fun drop pair = indexed List.drop pair
    fun tabulate pair = tabulated List.tabulate pair
  end

  structure Vector =
  struct
    open Vector
    fun length items = large (Vector.length items)
    fun sub pair = indexed Vector.sub pair
    fun update (items, index, item) = Vector.update (items, small index, item)
    fun tabulate pair = tabulated Vector.tabulate pair
  end

  structure Array =
  struct
    open Array
    fun length items = large (Array.length items)
    fun array (count, item) = Array.array (small count, item)
    fun sub pair = indexed Array.sub pair
    fun update (items, index, item) = Array.update (items, small index, item)
    fun tabulate pair = tabulated Array.tabulate pair
    fun copy {src, dst, di} = Array.copy {src = src, dst = dst, di = small di}
    fun copyVec {src, dst, di} = Array.copyVec {src = src, dst = dst, di = small di}
  end

  structure String =
  struct
    open String
    val sub = indexed String.sub
    fun substring (text, start, count) = String.substring (text, small start, small count)
  end

  val length = List.length
  val (size, ord, chr) = (large o size, large o ord, chr o small)
  fun rounded mode x = DefaultInt.fit (Real.toLargeInt mode x)
  val (floor, ceil) = (rounded IEEEReal.TO_NEGINF, rounded IEEEReal.TO_POSINF)
  val trunc = rounded IEEEReal.TO_ZERO
  val real = Real.fromLargeInt
end

structure IntInf =
struct
  open IntInf
  fun fromInt (n : int) = n
  val toInt = DefaultInt.fit
end

structure CommandLine = struct fun arguments () : string list = [] end

structure Int = DefaultInt
type int = Int.int
type word = Word.word
val (op +, op -, op *, op div, op mod) = (Int.+, Int.-, Int.*, Int.div, Int.mod)
val (op <, op <=, op >, op >=, ~, abs) = (Int.<, Int.<=, Int.>, Int.>=, Int.~, Int.abs);

(* Gives the rest of what `forms/basis` calls the int of `model.sml`. *)

local
  open Native
  fun sliced operation (items, start, count) =
    operation (items, small start, Option.map small count)
  fun spanned operation (items, start, count) = operation (items, small start, small count)
  fun based (items, start, count) = (items, large start, large count)
  fun numbered operation visit = operation (fn (index, item) => visit (large index, item))
  fun folded operation step = operation (fn (index, item, sum) => step (large index, item, sum))
  fun found operation test items =
    Option.map (fn (index, item) => (large index, item)) (numbered operation test items)
  fun updated operation (items, index, item) = operation (items, small index, item)
  fun copied operation {src, dst, di} = operation {src = src, dst = dst, di = small di}
in
  structure Vector =
  struct
    open Vector
    fun appi visit = numbered Vector.appi visit
    fun mapi visit = numbered Vector.mapi visit
    fun foldli step = folded Vector.foldli step
    fun foldri step = folded Vector.foldri step
    fun findi test = found Vector.findi test
  end

  structure Array =
  struct
    open Array
    fun appi visit = numbered Array.appi visit
    fun modifyi visit = numbered Array.modifyi visit
    fun foldli step = folded Array.foldli step
    fun foldri step = folded Array.foldri step
    fun findi test = found Array.findi test
  end

  structure VectorSlice =
  struct
    open VectorSlice
    fun length items = large (VectorSlice.length items)
    fun sub pair = indexed VectorSlice.sub pair
    fun slice range = sliced VectorSlice.slice range
    fun subslice range = sliced VectorSlice.subslice range
    fun base items = based (VectorSlice.base items)
    fun mapi visit = numbered VectorSlice.mapi visit
    fun foldli step = folded VectorSlice.foldli step
    fun foldri step = folded VectorSlice.foldri step
  end

  structure ArraySlice =
  struct
    open ArraySlice
    fun length items = large (ArraySlice.length items)
    fun sub pair = indexed ArraySlice.sub pair
    fun update triple = updated ArraySlice.update triple
    fun slice range = sliced ArraySlice.slice range
    fun subslice range = sliced ArraySlice.subslice range
    fun base items = based (ArraySlice.base items)
    fun copy ends = copied ArraySlice.copy ends
    fun copyVec ends = copied ArraySlice.copyVec ends
    fun foldli step = folded ArraySlice.foldli step
    fun foldri step = folded ArraySlice.foldri step
  end

  structure Array2 =
  struct
    open Array2
    fun array (rows, columns, item) = Array2.array (small rows, small columns, item)
    fun tabulate order (rows, columns, make) =
      Array2.tabulate order
        (small rows, small columns, fn (row, column) => make (large row, large column))
    fun sub place = spanned Array2.sub place
    fun update (table, row, column, item) = Array2.update (table, small row, small column, item)
    fun nRows table = large (Array2.nRows table)
    fun nCols table = large (Array2.nCols table)
    fun row pair = indexed Array2.row pair
    fun column pair = indexed Array2.column pair
  end

  structure Char =
  struct
    open Char
    val (ord, chr) = (large o Char.ord, Char.chr o small)
  end

  structure String =
  struct
    open String
    val extract = sliced String.extract
  end

  structure CharVector =
  struct
    open CharVector
    val tabulate = tabulated CharVector.tabulate
    val update = updated CharVector.update
    val mapi = numbered CharVector.mapi
  end

  structure Substring =
  struct
    open Substring
    val size = large o Substring.size
    val (sub, splitAt) = (indexed Substring.sub, indexed Substring.splitAt)
    val substring = spanned Substring.substring
    val (extract, slice) = (sliced Substring.extract, sliced Substring.slice)
    val (triml, trimr) = (Substring.triml o small, Substring.trimr o small)
    val base = based o Substring.base
  end

  structure StringCvt =
  struct
    open StringCvt
    fun padLeft filler = StringCvt.padLeft filler o small
    fun padRight filler = StringCvt.padRight filler o small
  end

  (* Poly/ML reads a point without digits as a number, and drops the character after an exponent. *)
  structure Real =
  struct
    open Real
    fun scan next source =
      let
        fun without letters source =
          case next source of
            SOME (letter, rest) => if Char.contains letters letter then SOME rest else NONE
          | NONE => NONE
        fun unsigned source = getOpt (without "+-~" source, source)
        val digits = Option.map (StringCvt.dropl Char.isDigit next) o without "0123456789"
        val fraction = Option.mapPartial digits o without "."
        val exponent = Option.mapPartial (digits o unsigned) o without "eE"
        fun perhaps part source = getOpt (part source, source)
        val start = unsigned (StringCvt.skipWS next source)
        val mantissa =
          case digits start of SOME rest => SOME (perhaps fraction rest) | NONE => fraction start
      in
        case (mantissa, Real.scan next source) of
          (SOME rest, SOME (x, _)) => SOME (x, perhaps exponent rest)
        | _ => NONE
      end
    val fromString = StringCvt.scanString scan
  end

  structure Word8Vector =
  struct
    open Word8Vector
    val length = large o Word8Vector.length
  end

  structure Word8VectorSlice =
  struct
    open Word8VectorSlice
    val slice = sliced Word8VectorSlice.slice
  end

  structure IntInf =
  struct
    open IntInf
    val pow = indexed IntInf.pow
    val (log2, sign) = (large o IntInf.log2, large o IntInf.sign)
  end

  structure BinIO =
  struct
    open BinIO
    val inputN = indexed BinIO.inputN
  end

  structure TextIO =
  struct
    open TextIO
    val inputN = indexed TextIO.inputN

    (* The real one carries the names of the files to run. *)
    val stdIn = openString ""

    fun restart () =
      let val file = openIn "stdin"
      in setInstream (stdIn, getInstream (openString (inputAll file))); closeIn file end

    structure StreamIO =
    struct
      open StreamIO
      val inputN = indexed StreamIO.inputN
    end
  end
end;

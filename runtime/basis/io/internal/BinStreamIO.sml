structure BinStreamIO =
  Streams (
    structure Parts =
    struct
      structure PrimIO = BinPrimIO
      structure Vector = Word8Vector
      structure VectorSlice = Word8VectorSlice
      structure Array = Word8Array
      structure ArraySlice = Word8ArraySlice
      val someElem : word8 = 0w0
    end

    fun isNewline _ = false
  )

structure BinIO :> BIN_IO =
  FileIO (
    structure Coding = BinCoding
    structure Layers =
      ImperativeIO (
        structure StreamIO = BinStreamIO
        structure Vector = Word8Vector
        structure Array = Word8Array
      )
    val settle = BinStreamIO.settle
    val modeSuffix = "b"
  )

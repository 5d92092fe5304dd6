(*@ unchecked *) (* As in MLton and SML/NJ, an index out of range is undefined. *)
structure Unsafe : UNSAFE =
struct
  structure Array =
  struct
    fun sub (array, index) = PrimMemory.arrayGet (array, index)
    fun update (array, index, item) = PrimMemory.arraySet (array, index, item)
    val create = Array.array
  end

  structure Vector =
  struct
    fun sub (vector, index) = PrimMemory.vectorGet (vector, index)
  end

  structure CharArray = UnsafeMonoArray (type elem = char val zero = #"\000")

  structure CharVector =
  struct
    type elem = char
    type vector = string

    fun sub (text, index) = Vector.sub (PrimMemory.stringToVector text, index)
  end

  structure BoolArray = UnsafeMonoArray (type elem = bool val zero : elem = false)
  structure BoolVector = UnsafeMonoVector (type elem = bool)
  structure IntArray = UnsafeMonoArray (type elem = int val zero : elem = 0)
  structure IntVector = UnsafeMonoVector (type elem = int)
  structure WordArray = UnsafeMonoArray (type elem = word val zero : elem = 0w0)
  structure WordVector = UnsafeMonoVector (type elem = word)
  structure RealArray = UnsafeMonoArray (type elem = real val zero : elem = 0.0)
  structure RealVector = UnsafeMonoVector (type elem = real)
  structure Real32Array = UnsafeMonoArray (type elem = real32 val zero : elem = 0.0)
  structure Real32Vector = UnsafeMonoVector (type elem = real32)
  structure Real64Array = UnsafeMonoArray (type elem = real64 val zero : elem = 0.0)
  structure Real64Vector = UnsafeMonoVector (type elem = real64)
  structure Int8Array = UnsafeMonoArray (type elem = int8 val zero : elem = 0)
  structure Int8Vector = UnsafeMonoVector (type elem = int8)
  structure Int16Array = UnsafeMonoArray (type elem = int16 val zero : elem = 0)
  structure Int16Vector = UnsafeMonoVector (type elem = int16)
  structure Int32Array = UnsafeMonoArray (type elem = int32 val zero : elem = 0)
  structure Int32Vector = UnsafeMonoVector (type elem = int32)
  structure Int64Array = UnsafeMonoArray (type elem = int64 val zero : elem = 0)
  structure Int64Vector = UnsafeMonoVector (type elem = int64)
  structure Word8Array = UnsafeMonoArray (type elem = word8 val zero : elem = 0w0)
  structure Word8Vector = UnsafeMonoVector (type elem = word8)
  structure Word16Array = UnsafeMonoArray (type elem = word16 val zero : elem = 0w0)
  structure Word16Vector = UnsafeMonoVector (type elem = word16)
  structure Word32Array = UnsafeMonoArray (type elem = word32 val zero : elem = 0w0)
  structure Word32Vector = UnsafeMonoVector (type elem = word32)
  structure Word64Array = UnsafeMonoArray (type elem = word64 val zero : elem = 0w0)
  structure Word64Vector = UnsafeMonoVector (type elem = word64)
end

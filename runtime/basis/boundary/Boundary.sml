structure Boundary : BOUNDARY =
struct
  open Marshal

  type pointer = PrimPointer.pointer
  val null = PrimPointer.null

  datatype 'a key = Key of {wrap : 'a -> any, unwrap : any -> 'a}

  fun key () : 'a key =
    let exception Held of 'a
    in Key {wrap = Any o Held, unwrap = fn Any (Held value) => value | _ => raise Unknown}
    end

  fun wrap (Key {wrap, ...}) = wrap

  fun unwrap (Key {unwrap, ...}) = unwrap

  fun length (Buffer {length, ...}) = length ()

  fun sub (Buffer {length, get, ...}, index) =
    if PrimMemory.inBounds (index, length ()) then get index else raise Subscript

  fun update (Buffer {length, set, ...}, index, item) =
    if PrimMemory.inBounds (index, length ()) then set (index, item) else raise Subscript

  fun extract (Buffer {length, get, ...}, start, wanted) =
    Vector.tabulate (Bounds.extent (start, wanted, length ()), fn index => get (start + index))

  fun extractString range = PrimMemory.stringFromVector (extract range)

  fun copyVec {src, dst = Buffer {length, set, ...}, di} =
    (ignore (Bounds.extent (di, SOME (Vector.length src), length ()));
     Vector.appi (fn (index, item) => set (di + index, item)) src)

  fun copyString {src, dst, di} = copyVec {src = PrimMemory.stringToVector src, dst = dst, di = di}
end

(* What translated code calls as values cross to and from the types of a C header. *)
structure Marshal :
sig
  exception Range and Unknown and Null and Room and ReadOnly

  (* `get` and `set` check no bounds. *)
  datatype 'a buffer = Buffer of {length : unit -> int, get : int -> 'a, set : int * 'a -> unit}
  val buffer : (unit -> int) * (int -> 'a) * (int * 'a -> unit) -> 'a buffer

  type 'base slice = 'base RawSlice.slice
  val whole : 'base * int -> 'base slice
  val base : 'base slice -> 'base * int * int

  val tabulate : int * (int -> 'a) -> 'a vector
  val map : ('a -> 'b) * 'a vector -> 'b vector
  val toList : 'a vector -> 'a list
  val fromList : 'a list -> 'a vector
  val toArray : 'a vector -> 'a array
  val fromArray : 'a array -> 'a vector
  val overwrite : 'a array * 'a array -> unit

  datatype any = Any of exn
end =
struct
  exception Range and Unknown and Null and Room and ReadOnly

  datatype 'a buffer = Buffer of {length : unit -> int, get : int -> 'a, set : int * 'a -> unit}

  fun buffer (length, get, set) = Buffer {length = length, get = get, set = set}

  type 'base slice = 'base RawSlice.slice

  fun whole (items, count) = RawSlice.make (items, 0, count)

  val base = RawSlice.base

  val tabulate = Vector.tabulate

  fun map (convert, items) = Vector.map convert items

  fun toList items = Vector.foldr op :: [] items

  val fromList = Vector.fromList

  fun toArray items =
    let val copy = PrimMemory.arrayNew (Vector.length items)
    in PrimMemory.vectorCopy (items, 0, copy, 0, Vector.length items); copy
    end

  fun fromArray items =
    tabulate (PrimMemory.arrayLength items, fn index => PrimMemory.arrayGet (items, index))

  fun overwrite (target, source) =
    PrimMemory.arrayCopy (source, 0, target, 0, PrimMemory.arrayLength target)

  datatype any = Any of exn
end

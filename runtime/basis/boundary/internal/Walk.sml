(* The functions by which a host builds and walks lists, vectors, arrays and refs. The names of
   their parameters go into the generated header. *)
structure Walk :
sig
  exception WrongConstructor

  val same : 'a -> 'a

  val cons : 'a * 'a list -> 'a list
  val isEmpty : 'a list -> bool
  val head : 'a list -> 'a
  val tail : 'a list -> 'a list
  val listLength : 'a list -> int
  val listAt : 'a list * int -> 'a

  val vectorLength : 'a vector -> int
  val vectorAt : 'a vector * int -> 'a

  val arrayLength : 'a array -> int
  val arrayAt : 'a array * int -> 'a
  val arraySet : 'a array * int * 'a -> unit

  val refMake : 'a -> 'a ref
  val refGet : 'a ref -> 'a
  val refSet : 'a ref * 'a -> unit
end =
struct
  exception WrongConstructor

  fun same items = items

  (* These check for themselves, since a host's index needs checking under --unchecked too. *)
  fun checked (index, count) = if 0 <= index andalso index < count then index else raise Subscript

  fun cons (head, tail) = head :: tail
  fun isEmpty items = null items
  fun head items = hd items
  fun tail items = tl items
  fun listLength items = length items
  fun listAt (items, index) = List.nth (items, index)

  fun vectorLength items = Vector.length items
  fun vectorAt (items, index) = Vector.sub (items, checked (index, Vector.length items))

  fun arrayLength items = Array.length items
  fun arrayAt (items, index) = Array.sub (items, checked (index, Array.length items))
  fun arraySet (items, index, item) =
    Array.update (items, checked (index, Array.length items), item)

  fun refMake contents = ref contents
  fun refGet cell = !cell
  fun refSet (cell, contents) = cell := contents
end

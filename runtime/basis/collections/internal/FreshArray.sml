(* Builds arrays that nothing else refers to yet, and which may therefore become vectors. *)
structure FreshArray :
sig
  val tabulate : int * (int -> 'a) -> 'a array
  val fromList : 'a list -> 'a array

  (* Copies of the ranges, end to end. *)
  val concat : ('part -> 'a vector * int * int) -> 'part list -> 'a array
end =
struct
  open Index

  fun tabulate (length, f) =
    let
      val () = Bounds.checkLength length
      val array = PrimMemory.arrayNew length
      fun fill index =
        if index < length then (PrimMemory.arraySet (array, index, f index); fill (index + 1))
        else array
    in
      fill 0
    end

  fun fromList items =
    let
      val array = PrimMemory.arrayNew (length items)
      fun fill (_, []) = array
        | fill (index, item :: rest) =
            (PrimMemory.arraySet (array, index, item); fill (index + 1, rest))
    in
      fill (0, items)
    end

  fun concat (range : 'part -> 'a vector * int * int) parts =
    let
      fun addLength (part, total) = Bounds.addLengths (total, #3 (range part))
      val array = PrimMemory.arrayNew (foldl addLength 0 parts)
      fun fill (_, []) = array
        | fill (offset, part :: rest) =
            let val (vector, start, count) = range part
            in
              PrimMemory.vectorCopy (vector, start, array, offset, count);
              fill (offset + count, rest)
            end
    in
      fill (0, parts)
    end
end

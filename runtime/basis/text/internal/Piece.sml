(* The algorithms that strings and substrings share, on a range of a string that is in bounds. *)
structure Piece :
sig
  (* (text, start, count) *)
  type piece = string * int * int

  val whole : string -> piece

  val foldl : (char * 'a -> 'a) -> 'a -> piece -> 'a
  val foldr : (char * 'a -> 'a) -> 'a -> piece -> 'a

  (* Of a number to zero. *)
  val orderOf : int -> order

  val compare : piece * piece -> order
  val collate : (char * char -> order) -> piece * piece -> order

  val isPrefix : string -> piece -> bool
  val isSuffix : string -> piece -> bool

  (* How many characters come before the string's first occurrence. *)
  val find : string -> piece -> int option

  (* How many characters in a row pass the test, at the start or at the end. *)
  val countLeft : (char -> bool) -> piece -> int
  val countRight : (char -> bool) -> piece -> int

  (* The first argument turns each piece that is found into an element of the result. *)
  val fields : (piece -> 'a) -> (char -> bool) -> piece -> 'a list
  val tokens : (piece -> 'a) -> (char -> bool) -> piece -> 'a list

  val concatWith : ('a -> piece) -> string -> 'a list -> string
  val translate : (char -> string) -> piece -> string
end =
struct
  open Index

  type piece = string * int * int

  val sub = RawString.sub

  fun whole text = (text, 0, size text)

  fun concatWith _ _ [] = ""
    | concatWith pieceOf separator (first :: others) =
        let
          fun sizeOf part = #3 (pieceOf part : piece)
          fun measure (part, total) =
            Bounds.addLengths (Bounds.addLengths (total, size separator), sizeOf part)
          val buffer = RawString.create (foldl measure (sizeOf first) others)
          fun put ((text, start, count), offset) =
            (RawString.copy (text, start, buffer, offset, count); offset + count)
          fun putNext (part, offset) = put (pieceOf part, put (whole separator, offset))
        in
          ignore (foldl putNext (put (pieceOf first, 0)) others);
          RawString.freeze buffer
        end

  fun foldl f initial (text, start, count) =
    let
      val stop = start + count
      fun fold (index, result) =
        if index < stop then fold (index + 1, f (sub (text, index), result)) else result
    in
      fold (start, initial)
    end

  fun foldr f initial (text, start, count) =
    let
      fun fold (stop, result) =
        if stop > start then fold (stop - 1, f (sub (text, stop - 1), result)) else result
    in
      fold (start + count, initial)
    end

  (* Recursion directly under `::`, here and in `split`, is translated to a loop. *)
  fun translate f (text, start, count) =
    let
      val stop = start + count
      fun from index = if index < stop then f (sub (text, index)) :: from (index + 1) else []
    in
      concat (from start)
    end

  fun orderOf difference =
    if difference < 0 then LESS else if difference > 0 then GREATER else EQUAL

  fun compare ((a, i, m), (b, j, n)) = orderOf (PrimString.compareParts (a, i, m, b, j, n))

  fun collate compareChars ((a, i, m), (b, j, n)) =
    let
      fun from offset =
        if offset = m orelse offset = n then orderOf (m - n)
        else
          case compareChars (sub (a, i + offset), sub (b, j + offset)) of
            EQUAL => from (offset + 1)
          | order => order
    in
      from 0
    end

  fun occursAt (pattern, text, index) =
    PrimString.compareParts (pattern, 0, size pattern, text, index, size pattern) = 0

  fun isPrefix pattern (text, start, count) =
    size pattern <= count andalso occursAt (pattern, text, start)

  fun isSuffix pattern (text, start, count) =
    size pattern <= count andalso occursAt (pattern, text, start + count - size pattern)

  fun find "" _ = SOME 0
    | find pattern (text, start, count) =
        let
          val last = start + count - size pattern
          val initial = sub (pattern, 0)
          fun search index =
            if index > last then NONE
            else if sub (text, index) = initial andalso occursAt (pattern, text, index) then
              SOME (index - start)
            else search (index + 1)
        in
          search start
        end

  fun countLeft wanted (text, start, count) =
    let fun from n = if n < count andalso wanted (sub (text, start + n)) then from (n + 1) else n
    in from 0
    end

  fun countRight wanted (text, start, count) =
    let
      val last = start + count - 1
      fun from n = if n < count andalso wanted (sub (text, last - n)) then from (n + 1) else n
    in
      from 0
    end

  fun split {keepEmpty} make isDelimiter (text, start, count) =
    let
      val stop = start + count
      fun from first =
        let
          val width = countLeft (not o isDelimiter) (text, first, stop - first)
          val next = first + width
          val isKept = keepEmpty orelse width > 0
        in
          if next = stop then (if isKept then [make (text, first, width)] else [])
          else if isKept then make (text, first, width) :: from (next + 1)
          else from (next + 1)
        end
    in
      from start
    end

  fun fields make isDelimiter piece = split {keepEmpty = true} make isDelimiter piece

  fun tokens make isDelimiter piece = split {keepEmpty = false} make isDelimiter piece
end

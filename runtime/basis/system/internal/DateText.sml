(* The names of weekdays and months, and reading a date in the form "Wed Mar 08 19:06:45 1995". *)
structure DateText :
sig
  (* Weekdays and months are numbered as in Calendar. *)
  type fields =
    {weekday : int, month : int, day : int, hour : int, minute : int, second : int, year : int}

  val weekdayName : int -> string
  val monthName : int -> string

  val scan : (char, 'a) StringCvt.reader -> (fields, 'a) StringCvt.reader
end =
struct
  type fields =
    {weekday : int, month : int, day : int, hour : int, minute : int, second : int, year : int}

  exception Malformed

  val weekdays = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"]

  val months =
    [ "January", "February", "March", "April", "May", "June", "July", "August", "September"
    , "October", "November", "December" ]

  fun weekdayName number = List.nth (weekdays, number)

  fun monthName number = List.nth (months, number)

  (* `a` is part of a name, `0` a digit, and `_` a digit or a blank. *)
  val layout = "aaa aaa _0 00:00:00 0000"

  fun fits (#"a", character) = Char.isAlpha character
    | fits (#"0", character) = Char.isDigit character
    | fits (#"_", character) = Char.isDigit character orelse character = #" "
    | fits (literal, character) = character = literal

  fun readLayout read source =
    let
      fun step (expected, (characters, source)) =
        case read source of
          SOME (character, rest) =>
            if fits (expected, character) then (character :: characters, rest) else raise Malformed
        | NONE => raise Malformed
      val (characters, rest) = foldl step ([], source) (explode layout)
    in
      (implode (rev characters), rest)
    end

  fun indexOf (_, []) = raise Malformed
    | indexOf (short, name :: later) =
        if String.isPrefix short name then 0 else 1 + indexOf (short, later)

  fun scan read source =
    let
      val (text, rest) = readLayout read (StringCvt.skipWS read source)
      fun number (start, length) = valOf (Int.fromString (substring (text, start, length)))
      val fields =
        { weekday = indexOf (substring (text, 0, 3), weekdays)
        , month = indexOf (substring (text, 4, 3), months)
        , day = number (8, 2)
        , hour = number (11, 2)
        , minute = number (14, 2)
        , second = number (17, 2)
        , year = number (20, 4)
        }
    in
      SOME (fields, rest)
    end
    handle Malformed => NONE
end

structure Date :> DATE =
struct
  datatype weekday = Mon | Tue | Wed | Thu | Fri | Sat | Sun
  datatype month = Jan | Feb | Mar | Apr | May | Jun | Jul | Aug | Sep | Oct | Nov | Dec

  exception Date

  type date = {fields : DateText.fields, offset : Time.time option, isDst : bool option}

  val weekdays = [Sun, Mon, Tue, Wed, Thu, Fri, Sat]
  val months = [Jan, Feb, Mar, Apr, May, Jun, Jul, Aug, Sep, Oct, Nov, Dec]

  fun monthNumber month =
    let fun search (number, rest) = if hd rest = month then number else search (number + 1, tl rest)
    in search (0, months)
    end

  val secondsPerDay : int64 = 86400

  fun year ({fields, ...} : date) = #year fields
  fun month ({fields, ...} : date) = List.nth (months, #month fields)
  fun day ({fields, ...} : date) = #day fields
  fun hour ({fields, ...} : date) = #hour fields
  fun minute ({fields, ...} : date) = #minute fields
  fun second ({fields, ...} : date) = #second fields
  fun weekDay ({fields, ...} : date) = List.nth (weekdays, #weekday fields)
  fun offset (date : date) = #offset date
  fun isDst (date : date) = #isDst date

  fun yearDay ({fields = {year, month, day, ...}, ...} : date) =
    Int64.toInt
      (Calendar.toDays {year = year, month = month, day = day}
       - Calendar.toDays {year = year, month = 0, day = 1})

  (* A reading of a clock and a calendar, as the seconds since they read the start of 1970. *)
  fun toReading (year, month, day, hour, minute, second) =
    Calendar.toDays {year = year, month = month, day = day} * secondsPerDay
    + Int64.fromInt hour * 3600 + Int64.fromInt minute * 60 + Int64.fromInt second

  fun readingOf ({fields = {year, month, day, hour, minute, second, ...}, ...} : date) =
    toReading (year, month, day, hour, minute, second)

  fun fromReading (reading, offset, isDst) : date =
    let
      val days = reading div secondsPerDay
      val {year, month, day} = Calendar.fromDays days
      val time = Int64.toInt (reading mod secondsPerDay)
    in
      { fields =
          { year = year, month = month, day = day, weekday = Calendar.weekday days
          , hour = time div 3600, minute = time div 60 mod 60, second = time mod 60 }
      , offset = offset
      , isDst = isDst
      }
    end

  (* The whole days of an offset, in seconds, and what remains of it. *)
  fun splitOffset NONE = (0, NONE)
    | splitOffset (SOME offset) =
        let
          val rest = Int64.rem (RawTime.toNanoseconds offset, secondsPerDay * 1000000000)
          val remainder = RawTime.fromNanoseconds rest
        in
          (RawTime.toSeconds (Time.- (offset, remainder)), SOME remainder)
        end

  fun date {year, month, day, hour, minute, second, offset} =
    let
      val (carried, remainder) = splitOffset offset
      val reading = toReading (year, monthNumber month, day, hour, minute, second)
    in
      fromReading (reading + carried, remainder, NONE)
    end
    handle Overflow => raise Date

  fun fromTimeUniv time = fromReading (RawTime.toSeconds time, SOME Time.zeroTime, SOME false)

  fun fromTimeLocal time =
    case PrimClock.localFields (RawTime.toSeconds time) of
      (false, _, _, _, _, _) => raise Date
    | (true, year, month, day, second, summer) =>
        fromReading
          ( toReading (year + 1900, month, day, 0, 0, second)
          , NONE
          , if summer < 0 then NONE else SOME (summer > 0)
          )

  fun localOffset () =
    let val now = Time.now ()
    in RawTime.fromSeconds (RawTime.toSeconds now - readingOf (fromTimeLocal now))
    end

  (* The members of C's `struct tm`, each of which is a C int. *)
  fun cFields (date : date) =
    let
      val {year, month, day, hour, minute, second, weekday} = #fields date
      val summer =
        case isDst date of
          NONE => ~1
        | SOME inEffect => if inEffect then 1 else 0
    in
      if year < ~2000000000 orelse year > 2000000000 then raise Date
      else vector [year - 1900, month, day, hour, minute, second, weekday, yearDay date, summer]
    end

  fun toTime (date : date) =
    (case #offset date of
       SOME west => Time.+ (RawTime.fromSeconds (readingOf date), west)
     | NONE =>
         case PrimClock.localSeconds (cFields date) of
           (true, seconds) => RawTime.fromSeconds seconds
         | (false, _) => raise Date)
    handle Time.Time => raise Date

  fun compare (left, right) =
    let
      fun key ({fields = {year, month, day, hour, minute, second, ...}, ...} : date) =
        [year, month, day, hour, minute, second]
    in
      List.collate Int.compare (key left, key right)
    end

  fun zoneName (date : date) =
    case #offset date of
      SOME west => if west = Time.zeroTime then "UTC" else ""
    | NONE => PrimClock.format ("%Z", cFields date)

  fun padded (filler, width) number = StringCvt.padLeft filler width (Int.toString number)

  val twoDigits = padded (#"0", 2)

  (* At least the four digits that `scan` needs. *)
  fun yearText year =
    if year < 0 then "-" ^ String.extract (Int.toString year, 1, NONE) else padded (#"0", 4) year

  (* Week 1 starts on the year's first such weekday. *)
  fun week (date : date, firstWeekday) =
    (yearDay date + 7 - (#weekday (#fields date) - firstWeekday) mod 7) div 7

  (* What strftime gives in the "C" locale. It would itself follow the host's. *)
  fun expand (date : date) directive =
    let
      val {year, month, day, hour, minute, second, weekday} = #fields date
      fun joined (separator, directives) =
        String.concatWith separator (map (expand date) (explode directives))
    in
      case directive of
        #"a" => substring (DateText.weekdayName weekday, 0, 3)
      | #"A" => DateText.weekdayName weekday
      | #"b" => substring (DateText.monthName month, 0, 3)
      | #"B" => DateText.monthName month
      | #"c" => String.concatWith " " [joined (" ", "ab"), padded (#" ", 2) day, joined (" ", "XY")]
      | #"d" => twoDigits day
      | #"H" => twoDigits hour
      | #"I" => twoDigits ((hour + 11) mod 12 + 1)
      | #"j" => padded (#"0", 3) (yearDay date + 1)
      | #"m" => twoDigits (month + 1)
      | #"M" => twoDigits minute
      | #"p" => if hour < 12 then "AM" else "PM"
      | #"S" => twoDigits second
      | #"U" => twoDigits (week (date, 0))
      | #"w" => Int.toString weekday
      | #"W" => twoDigits (week (date, 1))
      | #"x" => joined ("/", "mdy")
      | #"X" => joined (":", "HMS")
      | #"y" => twoDigits (year mod 100)
      | #"Y" => yearText year
      | #"Z" => zoneName date
      | _ => str directive
    end

  fun fmt format date =
    let
      fun pieces (#"%" :: directive :: rest) = expand date directive :: pieces rest
        | pieces (character :: rest) = str character :: pieces rest
        | pieces [] = []
    in
      concat (pieces (explode format))
    end

  fun toString date = fmt "%a %b %d %H:%M:%S %Y" date

  fun scan read source =
    case DateText.scan read source of
      SOME (fields, rest) => SOME ({fields = fields, offset = NONE, isDst = NONE} : date, rest)
    | NONE => NONE

  fun fromString text = StringCvt.scanString scan text
end

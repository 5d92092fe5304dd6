(* with: ../lib/expect.sml *)
(* stdout:
passed
*)
open Expect

val () = text (Time.fmt 0 (Time.fromReal 1.8), "2")
val () = text (Time.fmt 11 (Time.fromMilliseconds ~1500), "~1.50000000000")
val () = text (Time.toString (Time.- (Time.fromSeconds 1, Time.fromMicroseconds 400)), "1.000")
val () = yes (Time.toSeconds (Time.fromReal ~2.9) = ~2)
val () = yes (Time.toMicroseconds (Time.fromReal 2.01) = 2010000)
val () = raises ("Time", fn () => Time.fromReal 1E300)
val () = raises ("Size", fn () => Time.fmt ~1 Time.zeroTime)
val () = app (scanned Time.scan Time.toString) [(" -.5s", "~0.500|s"), ("12x", "12.000|x")]
val () = app (scanned Time.scan Time.toString) [(".", "NONE"), ("1.", "1.000|."), ("~.x", "NONE")]
val () = scanned Time.scan (Time.fmt 9) ("~9223372036.854775808", "~9223372036.854775808|")

fun utc (year, month, day, second) =
  Date.date
    { year = year, month = month, day = day, hour = 0, minute = 0, second = second
    , offset = SOME Time.zeroTime }

val () = text (Date.toString (utc (2000, Date.Mar, 1, ~1)), "Tue Feb 29 23:59:59 2000")
val () = text (Date.toString (utc (1900, Date.Feb, 29, 0)), "Thu Mar 01 00:00:00 1900")
val () = text (Date.toString (utc (999, Date.Jan, 1, 0)), "Tue Jan 01 00:00:00 0999")
val () = int (Date.yearDay (utc (2024, Date.Dec, 31, 0)), "365")
val () = text (Date.fmt "%j %B %% %y" (Date.fromTimeUniv Time.zeroTime), "001 January % 70")
val () = yes (Time.toSeconds (Date.toTime (utc (2001, Date.Sep, 9, 6400))) = 1000000000)
val () = yes (Date.compare (utc (1999, Date.Dec, 32, 0), utc (2000, Date.Jan, 1, 0)) = EQUAL)
val () =
  scanned Date.scan Date.toString (" Sun Jan 31 04:05:06 1999!", "Sun Jan 31 04:05:06 1999|!")
val () = scanned Date.scan Date.toString ("Sun Jam 31 04:05:06 1999", "NONE")

val moment = Time.fromSeconds 1234567890
val () = yes (Date.toTime (Date.fromTimeLocal moment) = moment)

val timer = Timer.startRealTimer ()
val () = OS.Process.sleep (Time.fromMilliseconds 2)
val () = yes (Time.>= (Timer.checkRealTimer timer, Time.fromMilliseconds 1))
val () = yes (Time.>= (#usr (Timer.checkCPUTimer (Timer.totalCPUTimer ())), Time.zeroTime))
val () = finish ()

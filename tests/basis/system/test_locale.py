"""The Basis gives the same text whichever locale its host has chosen."""

import time

from harness import Scenario

DIRECTIVES = "%a %A %b %B %c %d %H %I %j %m %M %p %S %U %w %W %x %X %y %Y %%"
MOMENTS = range(0, 1_300_000_000, 2_345_677)

PROGRAM = f"""
val () = if isSome (Libc.setlocale (Libc.lcAll, SOME "")) then () else raise Fail "no locale"
fun say text = print (text ^ "\\n")
fun dateAt step = Date.fromTimeUniv (Time.fromSeconds (Int.toLarge (step * {MOMENTS.step})))
val () = app (say o Date.fmt "{DIRECTIVES}") (List.tabulate ({len(MOMENTS)}, dateAt))
val () = say (Date.toString (valOf (Date.fromString "Tue Mar 07 19:06:45 1995")))
val () = say (Real.toString 1234.5 ^ " " ^ Real.fmt (StringCvt.SCI (SOME 2)) 0.125)
val () = say (Real.fmt StringCvt.EXACT (valOf (Real.fromString "2.75")))
val () = say (Real32.fmt (StringCvt.FIX (SOME 1)) (valOf (Real32.fromString "2.5")))
val () = say (Time.toString (Time.fromMilliseconds 1500))
val () = say (Bool.toString (Char.isAlpha #"\\228" orelse Char.toUpper #"\\228" <> #"\\228"))
val () = say (OS.errorMsg Posix.Error.noent)
val () = say (Bool.toString (#1 (Libc.strtod "0,5") > 0.0))
"""

OTHERS = """\
Tue Mar 07 19:06:45 1995
1234.5 1.25E~1
0.275E1
2.5
1.500
false
No such file or directory
true
"""


class German(Scenario):
    def test_dates_numbers_and_errors_stay_as_in_c(self):
        self.execute("localedef", "-i", "de_DE", "-f", "ISO-8859-1", "./de_DE")
        self.write("main.sml", PROGRAM)
        dates = "".join(time.strftime(DIRECTIVES + "\n", time.gmtime(at)) for at in MOMENTS)
        environment = {"LOCPATH": str(self.folder), "LC_ALL": "de_DE"}
        for way in ["--cflags=-O0", "--interpret"]:
            finished = self.tenon("run", way, "libc.tmpl", "main.sml", environment=environment)
            self.assertEqual(finished.stdout, dates + OTHERS)

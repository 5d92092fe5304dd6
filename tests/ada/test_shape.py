"""What the emitted Ada looks like. GNAT only checks it."""

import re

from harness import Scenario

PROGRAM = r"""
    datatype shape = Circle of real | Rect of {width : real, height : real} | Dot
    datatype colour = Red | Green | Blue
    exception Pointless of int

    fun area (Circle radius) = 3.0 * radius * radius
      | area (Rect {width, height}) = width * height
      | area Dot = raise Pointless (length (CommandLine.arguments ()))

    fun totalArea ([], total) = total
      | totalArea (shape :: shapes, total) = totalArea (shapes, total + area shape)

    fun shapes 0 = [Dot]
      | shapes n = Circle (real n) :: Rect {width = real n, height = real (n + 1)} :: shapes (n - 1)

    fun after Red = Green | after Green = Blue | after Blue = Red
    fun cycle (0, colour) = colour | cycle (n, colour) = after (cycle (n - 1, colour))

    val count = length (CommandLine.arguments ())
    fun show n = print (Int.toString (trunc (totalArea (shapes n, 0.0))))
                 handle Pointless k => print (Int.toString k)
    val () = (show count; show (count + 1))
    val () = if cycle (count, Red) = Blue then print "blue\n" else ()
"""

NAMES = r"""
    datatype text = Begin | BEGIN' | Null of {range : int, Range : text, kind : string} | Int of int
    fun loop (Begin, _) = 0
      | loop (BEGIN', int) = int
      | loop (Int Abs, abs) = Abs + loop (BEGIN', abs + Abs)
      | loop (Null {range, Range, kind}, pending) = range + size kind + loop (Range, pending)
    fun LOOP 0 = 0
      | LOOP tenon__x_ = tenon__x_ + LOOP (tenon__x_ - 1)
    val system = length (CommandLine.arguments ())
    val all = [Begin, BEGIN', Int system, Null {range = system, Range = Int 1, kind = "\"\000\255"}]
    val () = app (fn word => print (Int.toString (loop (word, LOOP system)))) all
"""


class Shape(Scenario):
    def emit(self, source, *flags):
        self.write("a.sml", source)
        self.tenon("emit", "--target=ada", *flags, "a.sml", "-o", "out/a.adb")
        checked = self.execute("gcc", "-c", "-gnatc", "a_program.adb", folder=self.folder / "out")
        self.assertEqual(checked.stderr, "")
        return self.read("out/a_program.adb")

    def assert_has(self, ada, text):
        self.assertIn(" ".join(text.split()), " ".join(ada.split()))

    def test_data_is_typed_and_named(self):
        ada = self.emit(PROGRAM, "--no-pass=by-value")
        self.assert_has(ada, "type Colour_Type is (Red, Green, Blue);")
        self.assert_has(ada, "type Shape_Type is access all Shape_Cell")
        self.assert_has(ada, "type Shape_Cell (Kind : Shape_Kind) is record case Kind is")
        self.assert_has(ada, "when Rect => Height : Real64; Width : Real64;")
        self.assert_has(ada, "new Shape_Cell'(Kind => Circle, Radius =>")
        self.assertNotRegex(ada, r"Unchecked_Conversion|Unchecked_Union|'Address")

    def test_control_is_structured(self):
        ada = self.emit(PROGRAM)
        self.assertRegex(ada, r"--  a\.sml:\d+\n   function Cycle \(")
        self.assertRegex(ada, r"while \w+ /= null loop")
        self.assertRegex(ada, r"case \w+(\.\w+)*\.Kind is")
        self.assertNotRegex(ada, r"\b(raise|exception)\b(?! that)")
        self.assertLessEqual(max(map(len, ada.splitlines())), 100)

    def test_same_input_gives_same_text(self):
        self.assertEqual(self.emit(PROGRAM), self.emit(PROGRAM))

    def test_names_that_mean_something_in_ada(self):
        for flags in [], ["-O0"]:
            ada = self.emit(NAMES, *flags)
            self.assertTrue(ada.isascii())
            self.assertEqual(len(re.findall(r"function \w*loop\w* \(", ada, re.IGNORECASE)), 2)

    def test_names_of_a_template_that_the_basis_uses_too(self):
        self.write(
            "t.tmpl",
            """
            template T
              target ada
              code "function Sum (File, Follow, Character : Int) return Int is (File + Follow);"
              val sum (n : int) : (r : int) = "`r` := Sum (`n`, 1, 2);"
            end
            """,
        )
        source = """
            val size = Position.toInt (OS.FileSys.fileSize "a.sml")
            val () = print (str (chr (T.sum size)))
        """
        self.assert_has(self.emit(source, "t.tmpl"), "Follow => True, File =>")

    def test_arithmetic_on_literals_is_not_static(self):
        ada = self.emit(
            """
            val () = print (Real.toString (1.0 / 0.0) ^ Word.toString (0w1 - 0w2))
            val () = print (Int.toString (Array.sub (Array.array (1, 0), valOf Int.maxInt)))
            val () = print (Int.toString (1 div 0 + Int32.toInt (Int32.fromInt 5000000000)))
            """,
            "-O0",
        )
        self.assert_has(ada, "9223372036854775807")

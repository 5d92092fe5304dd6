"""Users' templates that say `target ada`."""

from harness import Scenario

TEMPLATE = r"""
    template Native
      target ada
      header "Ada.Characters.Handling"
      code "type Pair is record Left, Right : Integer; end record;"
      code "Closed : Natural := 0;"
      code "function Compare (A, B : Integer) return Boolean is (A < B);"
      code "procedure Repeat (Count : Integer; Action : access procedure (N : Integer)) is\n\
           \begin\n   for N in 1 .. Count loop Action (N); end loop;\nend Repeat;"
      code "function Tell (Action : access function (S : String; D : System.Address)\n\
           \return Integer; Data : System.Address) return Integer is (Action (\"four\", Data));"

      eqtype pair = "Pair"
      type row = "array (1 .. 40) of Integer"
      type resource = "Integer range 0 .. 9" finalize "Closed := Closed + 1;"
      exception Bad of string

      val largest : int = "Integer'Last"
      val pair (a : int, b : int) : (p : pair) pure = "`p` := (Integer (`a`), Integer (`b`));"
      val parts (p : pair) : (a : int, b : int) pure =
        "`a` := Int (`p`.Left); `b` := Int (`p`.Right);"
      val row (n : int) : (r : row) pure = "`r` := (others => Integer (`n`));"
      val first (r : row) : (n : int) pure = "`n` := Int (`r` (1)); -- counts from `r`'First"
      val upper (s : string) : (r : string) =
        "`r` := To_Text (Ada.Characters.Handling.To_Upper (String (`s`.Items)));"
      val shorten (s : string option) : (r : string option) =
        "if `s.length` > 1 then `r` := To_Text (String (`s`.Items (2 .. `s.length`))); end if;"
      val parse (s : string) : (n : int) =
        "begin\n   `n` := Int'Value (String (`s`.Items));\nexception\n\
        \   when Constraint_Error => `raise Bad` (`s`);\nend;"
      val find (items : int array, item : int) : (position : int) =
        "`position` := -1;\nSearch : for Index in `items`.Items'Range loop\n\
        \   if `items`.Items (Index) = `item` then `position` := Index - 1; exit Search; end if;\n\
        \end loop Search;"
      val natural (n : int) : (r : int) =
        "if `n` < 0 then `raise Bad` (To_Text (\"negative\")); end if; `r` := Int (Natural (`n`))"

      val acquire () : (r : resource) = "`r` := 7;"
      val closed () : (n : int) = "`n` := Int (Closed);"

      callback action (n : int) : () = "procedure (`n` : Integer)"
      val repeat (count : int, f : action) : () = "Repeat (Integer (`count`), `f`);"
      callback measure (s : string) : (n : int) =
        "function (`s` : String; `data` : System.Address) return Integer"
        handle _ => "-`s`'Length"
      val tell (f : measure) : (n : int) = "`n` := Int (Tell (`f`, `f.data`));"
      code "Answer : Integer := 0;"
      val ask (f scoped : measure) : () = "Answer := Tell (`f`, `f.data`);"
      val answer () : (n : int) = "`n` := Int (Answer);"
    end
"""

PROGRAM = r"""
    open Native
    fun say words = print (String.concatWith " " words ^ "\n")
    val number = Int.toString
    val zero = length (CommandLine.arguments ())

    val (a, b) = parts (pair (1, 2))
    val () = say [number (largest + a + b), Bool.toString (pair (zero, 1) = pair (0, 1))]
    val () = say [upper "ada", getOpt (shorten (SOME "ada"), "-"), getOpt (shorten NONE, "-")]
    val () = say [number (parse "12"), number (parse "x") handle Bad text => "bad " ^ text]
    val items = Array.fromList [5, 6, 7]
    val () = say [number (find (items, 7)), number (find (items, 8))]
    val () = say [number (natural ~1) handle Bad why => why, Bool.toString ("a" < upper "b")]

    (* A large value is a copy, even where Ada would pass it by reference. *)
    val rows = Array.array (1, row 1)
    fun change (old, 0) = (Array.update (rows, 0, row 2); first old)
      | change (old, n) = change (old, n - 1) + first old
    val () = say [number (change (Array.sub (rows, 0), zero + 1))]

    val () = repeat (3, fn n => print (number n))
    val () = repeat (3, fn n => if n = 2 then raise Div else print (number n))
             handle Div => say [" stopped", number (tell (fn s => size s + zero))]

    fun churn 0 = () | churn n = (ignore (acquire ()); churn (n - 1))
    val () = (churn 2000; say [Bool.toString (closed () > 0)])
"""

EXPECTED = """\
2147483650 true
ADA da -
12 bad x
2 ~1
negative false
2
1231 stopped 4
true
"""


class Templates(Scenario):
    def test_macros_callbacks_and_finalisers(self):
        self.write("native.tmpl", TEMPLATE)
        self.write("a.sml", PROGRAM)
        ran = self.tenon("run", "--target=ada", "--cflags=-O0", "native.tmpl", "a.sml")
        self.assertEqual((ran.stdout, ran.stderr), (EXPECTED, ""))

    def test_scoped_closures_and_failure_values(self):
        self.write("native.tmpl", TEMPLATE)
        self.write(
            "a.sml",
            """
            fun show () = print (Int.toString (Native.answer ()) ^ " ")
            val () = (Native.ask (fn s => size s * 10); show ())
            val () = Native.ask (fn _ => raise Div) handle Div => show ()
            """,
        )
        ran = self.tenon("run", "--target=ada", "--cflags=-O0", "native.tmpl", "a.sml")
        self.assertEqual((ran.stdout, ran.stderr), ("40 ~4 ", ""))

    def test_callback_whose_signature_is_c(self):
        self.write("native.tmpl", TEMPLATE.replace("procedure (`n` : Integer)", "void (int `n`)"))
        self.write("a.sml", "val () = Native.repeat (1, fn n => print (Int.toString n))")
        arguments = "emit", "--target=ada", "native.tmpl", "a.sml", "-o", "a.adb"
        self.assertRegex(
            self.tenon(*arguments, status=1).stderr,
            r"native.tmpl:\d+:\d+: error: the signature of `action` is not an Ada profile",
        )

"""An Ada component's memory stays sound through faults and through an arena's resets."""

from harness import Scenario

LIBRARY = """
    export
      val setDepth : int -> unit "set_depth"
      val cached : unit -> string "cached"
      val store : int -> unit "store"
      val stored : unit -> string "stored"
      val square : int -> int "square"
    end
    fun deep 0 = 0 | deep n = (deep (n - 1) * 3 + n) mod 1000003
    val depth = ref 0
    fun setDepth n = depth := n
    val inner = Susp.delay (fn () => deep (!depth))
    val outer = Susp.delay (fn () => "is " ^ Int.toString (Susp.force inner))
    fun cached () = Susp.force outer
    val table = Array.tabulate (2, fn _ => ref [""])
    fun store n = Array.sub (table, n mod 2) := List.tabulate (50, fn i => Int.toString (n + i))
    fun stored () = Array.foldr (fn (cell, rest) => List.last (!cell) ^ " " ^ rest) "" table
    fun square n = let val x = IntInf.<< (1, Word.fromInt n) - 1 in IntInf.log2 (x * x) end
"""

HOST = """
    with Ada.Text_IO; use Ada.Text_IO;
    with Kept;

    procedure Main is
    begin
       Kept.Set_Depth (100_000_000);
       begin
          Put_Line (Kept.Cached);
       exception
          when Storage_Error => Put_Line ("too deep");
       end;
       Kept.Set_Depth (2);
       Put_Line (Kept.Cached);
       for Round in Long_Long_Integer range 1 .. 60_000 loop
          Kept.Store (Round);
          Kept.Reset;
       end loop;
       Put_Line (Kept.Cached & " " & Kept.Stored);
       begin
          Put_Line (Kept.Square (100_000_000)'Img);
       exception
          when Storage_Error => Put_Line ("too large");
       end;
       Put_Line (Kept.Square (100_000)'Img);
    end Main;
"""

EXPECTED = "too deep\nis 5\nis 5 60049 60048 \ntoo large\n 199999\n"


class Memory(Scenario):
    def check(self, *options):
        self.write("kept.rml", LIBRARY)
        self.write("main.adb", HOST)
        self.tenon("build", "--target=ada", *options, "kept.rml", "main.adb", "-o", "main")
        ran = self.execute("sh", "-c", "ulimit -v 110000 && exec ./main")
        self.assertEqual(ran.stdout, EXPECTED)

    def test_with_the_collector(self):
        self.check("--cflags=-O0")

    def test_in_an_arena(self):
        self.check("--memory=arena")

"""A host builds ML's data, looks into it, and learns why a call failed."""

from harness import ROOT, Scenario, code_blocks

FIXTURES = ROOT / "tests/interop/lib"


class Plans(Scenario):
    def check(self, *options, flags=()):
        self.tenon("emit", *options, FIXTURES / "plans.rml", "-o", "plans.c", "--verify")
        sources = [*self.folder.glob("*.c"), FIXTURES / "plans_host.c"]
        program = self.compile_c(*flags, "-I.", f"-I{FIXTURES}", *sources)
        self.assertEqual(self.execute(program).stdout, "done\n")

    def test_with_a_collection_at_each_allocation(self):
        self.check(flags=["-O1", "-DTN_STRESS=1"])

    def test_unoptimised_in_an_arena_and_in_several_units(self):
        self.check("--memory=arena", "--units=2", "-O0", flags=["-O0"])

    def test_the_header_is_quiet_as_cpp(self):
        self.tenon("emit", FIXTURES / "plans.rml", "-o", "plans.c")
        strict = ["-std=c++98", "-pedantic", "-Wall", "-Wextra", "-Werror"]
        self.execute("c++", *strict, "-fsyntax-only", "-x", "c++", "plans.h")


class Clauses(Scenario):
    def output_of(self, component, statements, *options):
        self.write("part.rml", component)
        includes = '#include <errno.h>\n#include <stdio.h>\n#include "part.h"\n'
        self.write("main.c", f"{includes}int main(void) {{\n{statements}\nreturn 0;\n}}\n")
        self.tenon("emit", *options, "part.rml", "-o", "part.c", "--verify")
        return self.execute(self.compile_c("part.c", "main.c")).stdout

    def test_the_manuals_example(self):
        self.write("shapes.rml", code_blocks("docs/data.md", "sml")[0])
        self.write("main.c", code_blocks("docs/data.md", "c")[0])
        ran = self.tenon("run", "--cflags=-O0", "shapes.rml", "main.c")
        self.assertEqual(ran.stdout, "20\nat most 100\n")

    def test_strings_keep_their_nuls_both_ways(self):
        component = """
            export
              struct string "text"
              datatype token "token"
              val twice : string option -> token "twice"
            end
            datatype token = Word of string | End
            fun twice (SOME text) = Word (text ^ text) | twice NONE = End
            """
        statements = r"""
            text given = {"a\0b", 3};
            text got = token_get_word(twice(&given));
            printf("%d %c %d", (int)got.length, got.bytes[5], token_get_tag(twice(NULL)));
            """
        self.assertEqual(self.output_of(component, statements), "6 b 1")

    def test_a_suspension_that_nothing_makes_is_only_a_handle(self):
        component = """
            export datatype feed "feed" end
            datatype lazy later = Later of int
            datatype feed = Dry | Pending of later
            """
        statements = 'printf("%d", feed_get_pending(feed_make_dry()) == NULL);'
        self.assertEqual(self.output_of(component, statements), "1")

    def test_a_failed_call_returns_what_the_clause_says(self):
        component = """
            export
              code "#include <errno.h>"
              failure status = returns "0" handle Odd _ => "errno = EDOM; -2" | _ => "-1"
              val depth : int -> Int32.int "depth" handle Domain => "-7" | _ => "-1"
              val accept : int -> unit "accept_even" with status
              val same : int -> int "same" handle Domain => "-7"
            end
            exception Odd of int
            fun depth 0 : Int32.int = 0
              | depth n = if n < 0 then raise Domain else Int32.max (1, depth (n - 1))
            fun accept n = if 10 div n mod 2 = 1 then raise Odd n else ()
            fun same n = n
            """
        statements = r"""
            printf("%d %d %d %d ", depth(3), depth(-1), (int)same(4), accept_even(5));
            printf("%d ", depth(2000000000));
            printf("%s, %s, ", part_error(), part_error_detail());
            printf("%d ", accept_even(0));
            printf("%d ", accept_even(2));
            printf("%d %s", errno == EDOM, part_error_detail());
            """
        expected = "1 -7 4 0 -1 stack overflow, stack overflow, -1 -2 1 Odd 2"
        self.assertEqual(self.output_of(component, statements), expected)

    def test_any_payload_is_shown_and_an_endless_one_is_cut(self):
        component = """
            export val fail : int -> unit "fail" end
            datatype knot = Loose | Tied of knot ref
            exception Knot of knot
            exception Mixed of char * word * unit * int list * real vector * IntInf.int * exn
            fun fail 0 = let val cell = ref Loose in cell := Tied cell; raise Knot (!cell) end
              | fail 1 = raise Mixed (#"\\n", 0w255, (), [1, ~2], Vector.fromList [0.5], 12, Div)
              | fail n = let exception Inner of int option option in raise Inner (SOME (SOME n)) end
            """
        statements = "int n; for (n = 0; n < 3; n++) { fail(n); puts(part_error_detail()); }"
        knot, mixed, inner = self.output_of(component, statements).splitlines()
        self.assertRegex(knot, r"^Knot (\(Tied \(ref ){99}\(Tied \.\.\.\)+$")
        self.assertEqual(mixed, 'Mixed (#"\\n", 0wxFF, (), [1, ~2], #[0.5], 12, Div)')
        self.assertEqual(inner, "Inner (SOME (SOME 2))")

    def test_new_functions_give_way_and_a_reset_forgets_the_exception(self):
        component = """
            export
              exception Bad "bad"
              val fail : int -> int "part_error_detail"
            end
            exception Bad of int
            fun fail n : int = raise Bad n
            """
        statements = r"""
            part_error_detail(4);
            printf("%s %d ", part_ml_error_detail(), (int)*bad());
            part_reset();
            printf("%d", bad() == NULL);
            """
        self.assertEqual(self.output_of(component, statements, "--memory=arena"), "Bad 4 4 1")

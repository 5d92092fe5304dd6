"""Inputs that are long, or whose translation could blow up. `tools/scaling` has the full sizes."""

from harness import Scenario, longest_function
from huge.catalogue import SHAPES


class ShapeScenario(Scenario):
    def assert_runs(self, name, size, *flags):
        program = SHAPES[name].program(size)
        project = program.write(self.folder)
        ran = self.tenon("run", "--verify", "--cflags=-O0", *flags, project)
        self.assertEqual(ran.stdout, f"{program.outcome}\n")

    def emitted(self, name, size):
        self.tenon("emit", SHAPES[name].program(size).write(self.folder), "-o", "huge.c")
        return self.read("huge.c")

    def assert_refused(self, name, size):
        program = SHAPES[name].program(size)
        refused = self.tenon("emit", program.write(self.folder), "-o", "huge.c", status=1)
        self.assertRegex(refused.stderr, program.refusal())
        self.assertEqual(refused.stderr.count("error:"), 1)


class LongPrograms(ShapeScenario):
    def test_a_list_of_constants_is_data(self):
        self.assert_runs("list-of-ints", 20_000)

    def test_computed_elements_are_evaluated_in_order(self):
        self.assert_runs("list-of-calls", 1500)

    def test_a_case_with_many_arms(self):
        self.assert_runs("int-arms", 5000)

    def test_many_strings_are_searched_by_halves(self):
        self.assert_runs("string-arms", 300)

    def test_many_big_integers_are_searched_by_halves(self):
        self.assert_runs("big-int-arms", 300)

    def test_many_live_locals_pass_between_the_parts_of_a_function(self):
        self.assert_runs("local-live-vals", 1500)

    def test_many_locals_are_shared_with_nested_functions(self):
        self.assert_runs("local-vals-and-funs", 600)

    def test_handlers_reach_across_the_parts_of_a_function(self):
        self.assert_runs("nested-handlers", 700)

    def test_no_c_function_is_huge(self):
        self.assertLess(longest_function(self.emitted("local-vals", 4000)), 1000)

    def test_a_loop_through_the_parts_of_a_function_takes_no_stack(self):
        arms = "\n| ".join(f"{n} => step (left - 1, (total + {n}) mod 1009)" for n in range(1200))
        source = f"""
            fun step (0, total) = total
              | step (left, total) = case left mod 1201 of {arms} | _ => step (left - 1, total)
            val () = print (Int.toString (step (1201 * 1000, 0)))
        """
        self.write("large.sml", source)
        self.tenon("emit", "--verify", "large.sml", "-o", "large.c")
        self.assertIn("step_step", self.read("large.c"))
        ran = self.execute(self.compile_c("large.c"), environment={"TENON_STACK": "2"})
        self.assertEqual(ran.stdout, str(1000 * sum(range(1200)) % 1009))

    def test_a_global_that_a_huge_case_sets(self):
        arms = "\n| ".join(f"{n} => if zero > {n} then 0 else {n}" for n in range(1000))
        source = f"""
            val zero = length (CommandLine.arguments ())
            val chosen = case zero + 777 of {arms} | _ => ~1
            val () = print (Int.toString chosen)
        """
        self.write("large.sml", source)
        self.assertEqual(self.tenon("run", "--verify", "--cflags=-O0", "large.sml").stdout, "777")


class DoublingPrograms(ShapeScenario):
    def test_a_match_whose_tree_would_be_exponential(self):
        self.assert_runs("doubled-match", 28)

    def test_types_that_share_their_parts(self):
        self.assert_runs("shared-values", 60)

    def test_inline_functions_that_call_each_other_twice(self):
        self.assert_runs("doubled-inlining", 25)

    def test_closures_that_call_each_other_twice(self):
        self.assert_runs("doubled-closures", 40)

    def test_rules_that_take_turns_at_their_columns(self):
        self.assert_runs("diagonal-arms", 1300)

    def test_too_large_a_type_is_refused(self):
        self.assert_refused("doubled-abbreviations", 60)

    def test_too_many_functor_applications_are_refused(self):
        self.assert_refused("doubled-empty-functors", 60)

    def test_too_many_instances_are_refused(self):
        self.assert_refused("doubled-instances", 60)

    def test_too_much_copied_code_is_refused(self):
        self.assert_refused("doubled-large-instances", 60)

    def test_too_deep_an_abstract_type_is_refused(self):
        self.assert_refused("doubled-abstract-types", 60)

    def test_too_large_a_flat_type_is_refused(self):
        self.assert_refused("doubled-flat-types", 60)

    def test_too_many_captured_variables_are_refused(self):
        self.assert_refused("captured-parameters", 2000)

"""The lazy benchmarks do not check their own results, as the strict ones do."""

from harness import ROOT, Scenario

# What each program's Haskell twin prints for a count of 1.
RESULTS = {
    "edit-distance": 126,
    "fibonacci": 524246679127,
    "game-tree": 148,
    "hamming": 0,
    "merge-sort": 234147798,
    "pipeline": 493503328,
    "queens": 724,
    "queue": 125000250000,
    "sieve": 17401,
    "trial-division": 479951,
}


class Twins(Scenario):
    def test_each_prints_what_its_twin_does(self):
        self.write("once.sml", "val () = Main.doit 1")
        command = ["run", "--verify", "--cflags=-O0"]
        printed = {
            source.stem: int(self.tenon(*command, source, "once.sml").stdout)
            for source in ROOT.glob("examples/benchmarks/lazy/*.rml")
        }
        self.assertEqual(printed, RESULTS)

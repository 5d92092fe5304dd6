"""The lazy benchmarks do not check their own results, as the strict ones do."""

from collections import deque

from harness import ROOT, Scenario

FOLDER = ROOT / "examples" / "benchmarks" / "lazy"
RUN = ["run", "--verify", "--cflags=-O0"]

# What each program's Haskell twin prints for a count of 1.
RESULTS = {
    "edit-distance": 126,
    "fibonacci": 524246679127,
    "game-tree": 148,
    "merge-sort": 234147798,
    "pipeline": 493503328,
    "queens": 724,
    "queue": 125000250000,
    "sieve": 17401,
    "trial-division": 479951,
}


def hamming_numbers(limit):
    numbers = [1]
    for prime in [2, 3, 5]:
        powers = [prime**exponent for exponent in range(limit.bit_length())]
        numbers = [n * power for n in numbers for power in powers if n * power <= limit]
    return sorted(numbers)


def minimax(position, depth):
    """Without pruning, which must not change the score."""
    if depth == 0:
        return position % 512
    children = [(position * 1103 + move * 12347) % 1048573 for move in range(1, 7)]
    return max(-minimax(child, depth - 1) for child in children)


class Twins(Scenario):
    def test_each_prints_what_its_twin_does(self):
        self.write("once.sml", "val () = Main.doit 1")
        printed = {
            source.stem: int(self.tenon(*RUN, source, "once.sml").stdout)
            for source in FOLDER.glob("*.rml")
            if source.stem != "hamming"
        }
        self.assertEqual(printed, RESULTS)


class Parts(Scenario):
    """Three programs print what a wrong one would too, so these tests call their functions."""

    def evaluate(self, name, expression):
        """The `int list` that `expression` gives, in the scope of all that `Main` declares."""
        source = (FOLDER / f"{name}.rml").read_text()
        self.write("main.rml", source.replace(" : sig val doit : int -> unit end", ""))
        self.write(
            "show.sml",
            f'open Main val () = List.app (fn n => print (Int.toString n ^ " ")) ({expression})',
        )
        printed = self.tenon(*RUN, "main.rml", "show.sml").stdout
        return [int(word.replace("~", "-")) for word in printed.split()]

    def test_hamming_gives_the_products_of_2_3_and_5_in_order(self):
        """It prints the last three digits, which are 000 for most such numbers."""
        found = self.evaluate("hamming", "List.tabulate (81, fn i => hamming (1, 100 * i))")
        self.assertEqual(found, hamming_numbers(10**17)[:8001:100])

    def test_game_tree_gives_the_minimax_score(self):
        """It prints the score of a deep search, which is 148 from most positions."""
        found = self.evaluate(
            "game-tree",
            "List.tabulate (20, fn i => search (i mod 5, ~1000, 1000, grow (1000 * i)))",
        )
        self.assertEqual(found, [minimax(1000 * i, i % 5) for i in range(20)])

    def test_queue_is_first_in_first_out(self):
        """It prints the sum of all that it took out, which a stack would match."""
        queue = deque(range(10, 0, -1))
        expected = []
        for n in range(100, 0, -1):
            expected.append(queue.popleft())
            queue.append(n)
        found = self.evaluate(
            "queue",
            """
            let fun taken (0, _) = []
                  | taken (n, queue) =
                      let val (x, rest) = pop queue in x :: taken (n - 1, push (n, rest)) end
            in taken (100, fill (10, empty)) end
            """,
        )
        self.assertEqual(found, expected)

"""What the source has finished with is collected. Each program would otherwise need over 60 MB."""

from pathlib import Path

from harness import Scenario

LIBRARY = Path(__file__).parent / "lib"


class SmallHeap(Scenario):
    def output_of(self, name):
        self.tenon("build", "--verify", LIBRARY / name, "-o", "program")
        ran = self.execute("./program", environment={"GC_MAXIMUM_HEAP_SIZE": "16M"})
        return [int(line) for line in ran.stdout.split()]

    def test_frames_of_a_recursion(self):
        self.assertEqual(self.output_of("frames.sml"), [4079800, 10000, 102993, 400, 10398, 89799])

    def test_a_stream_of_refs(self):
        self.assertEqual(self.output_of("memoised.sml"), [6000000])

    def test_a_stream_of_closures(self):
        self.assertEqual(self.output_of("closures.sml"), [4000000])

    def test_a_linked_queue(self):
        self.assertEqual(self.output_of("queue.sml"), [6000000])

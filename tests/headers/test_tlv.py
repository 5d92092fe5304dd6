"""examples/tlv stands behind a header that may not change, with no C of its own."""

from harness import ROOT, Scenario

TLV = ROOT / "tests/headers/lib/tlv"
INPUTS = [f"-I{TLV}", TLV / "tlv.sml", ROOT / "examples/tlv/tlv.rml", "--verify"]


class Tlv(Scenario):
    def test_the_client_prints_what_is_expected(self):
        for options in [[], ["-O0"], ["--memory=arena", "--int=32"]]:
            with self.subTest(options):
                printed = self.tenon("run", *INPUTS, TLV / "main.c", *options).stdout
                self.assertEqual(printed, (TLV / "expected.txt").read_text())

    def test_the_header_keeps_its_promises(self):
        self.tenon("emit", *INPUTS, "-o", "out/tlv.c")
        program = self.compile_c("-O2", f"-I{TLV}", "out/tlv.c", TLV / "promises.c")
        self.assertEqual(self.execute(program).stdout, "done\n")

"""The example builds under each tool, and again after a change to a file of its project."""

import shutil

from harness import ROOT, TENON_ON_PATH, Scenario


class BuildSystems(Scenario):
    def builds_and_rebuilds(self, build, configure=None):
        shutil.copytree(ROOT / "examples/build-systems", self.folder, dirs_exist_ok=True)
        environment = {**TENON_ON_PATH, "CFLAGS": "-O0"}
        program = self.folder / "out/app"
        if configure:
            self.execute(*configure, environment=environment)
        self.execute(*build, environment=environment)
        self.assertEqual(self.execute(program).stdout, '5 words, the longest is "mortise"\n')

        built = program.stat().st_mtime_ns
        self.execute(*build, environment=environment)
        self.assertEqual(program.stat().st_mtime_ns, built)

        self.write("words.sml", self.read("words.sml").replace("length (", "1 + length ("))
        self.execute(*build, environment=environment)
        self.assertIn("6 words", self.execute(program).stdout)

    def test_make(self):
        self.builds_and_rebuilds(["make", "-j2"])

    def test_meson(self):
        self.builds_and_rebuilds(["ninja", "-C", "out"], ["meson", "setup", "out"])

    def test_cmake(self):
        self.builds_and_rebuilds(["cmake", "--build", "out"], ["cmake", "-B", "out"])

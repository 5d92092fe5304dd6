"""The Debian package, and through it `meson install`."""

from harness import ROOT, Scenario


class Package(Scenario):
    def test_unpacked_anywhere_it_runs_an_example(self):
        self.execute(ROOT / "tools/package", "--no-build", self.folder)
        [package] = self.folder.glob("tenon_*.deb")
        self.assertIn("libgc-dev", self.execute("dpkg-deb", "--field", package, "Depends").stdout)
        self.execute("dpkg-deb", "--extract", package, "root")
        prefix = (self.folder / "root/usr").rename(self.folder / "moved prefix")

        example = prefix / "share/doc/tenon/examples/geometry"
        command = [prefix / "bin/tenon", "run", "geo.tmpl", "shapes.rml", "geo.c", "main.c"]
        ran = self.execute(*command, folder=example, environment={"TENON_HOME": ""})
        self.assertEqual(ran.stdout, (example / "expected.txt").read_text())
        self.assertTrue((prefix / "share/man/man1/tenon.1.gz").is_file())

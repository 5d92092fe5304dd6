"""The examples that another program loads."""

from harness import ROOT, Scenario


class Plugin(Scenario):
    def build(self, folder, template, name):
        sources = [ROOT / "examples" / folder / file for file in (template, f"{name}.rml")]
        built = self.tenon("build", "--cflags=-O1", "--verify", *sources, "-o", f"{name}.so")
        self.assertEqual(built.stderr, "")


class SqliteExtension(Plugin):
    HOST = r"""
        #include <sqlite3.h>
        #include <stdio.h>
        static int show(void *data, int count, char **values, char **names) {
          int i;
          for (i = 0; i < count; i++) printf("%s ", values[i] == NULL ? "-" : values[i]);
          (void)data, (void)names;
          return puts("") < 0;
        }
        int main(int argc, char **argv) {
          sqlite3 *db;
          int i;
          if (sqlite3_open(":memory:", &db) || sqlite3_enable_load_extension(db, 1)) return 1;
          if (sqlite3_load_extension(db, "./stats", NULL, NULL)) return 2;
          for (i = 1; i < argc; i++) {
            if (sqlite3_exec(db, argv[i], show, NULL, NULL)) puts(sqlite3_errmsg(db));
          }
          return sqlite3_close(db);
        }
        """

    def test_aggregates(self):
        self.build("sqlite-extension", "extension.tmpl", "stats")
        self.write("host.c", self.HOST)
        host = self.compile_c("-Wno-long-long", "host.c", libraries=["-lsqlite3"])
        result = self.execute(
            host,
            "CREATE TABLE t AS WITH RECURSIVE n(i) AS"
            " (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 100000) SELECT i FROM n",
            "SELECT middle(i), middle(-i), round(slope(i, 3 * i + 1), 6) FROM t GROUP BY i % 2",
            "SELECT middle(NULL), slope(1, i) FROM t WHERE i < 9",
            "SELECT middle('many') FROM t",
        )
        self.assertEqual(
            result.stdout.splitlines(),
            ["50001.0 -50001.0 3.0 ", "50000.0 -50000.0 3.0 ", "- - ", "middle takes only numbers"],
        )


class PythonModule(Plugin):
    def python(self):
        """The one whose headers the module is built with, which need not be first on the path."""
        prefix, version = (
            self.execute("pkg-config", question, "python3").stdout.strip()
            for question in ("--variable=exec_prefix", "--modversion")
        )
        return f"{prefix}/bin/python{version}"

    def test_functions(self):
        self.build("python-module", "python.tmpl", "puzzles")
        self.write(
            "client.py",
            """
            import resource
            from puzzles import anagrams, fibonacci

            print(anagrams("tea", "cat", "eat", "a\\0é"))
            next = fibonacci(1, 1)
            before = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
            assert all(fibonacci(n, 0)() == n for n in range(500_000))
            print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before < 15_000)
            print([next() for _ in range(6)])
            for wrong in (lambda: anagrams(1), fibonacci, fibonacci(2**62, 2**62)):
                try:
                    wrong()
                except Exception as error:
                    print(type(error).__name__)
            """,
        )
        self.assertEqual(
            self.execute(self.python(), "-X", "utf8", "client.py").stdout.splitlines(),
            [
                "[['tea', 'eat'], ['cat'], ['a\\x00é']]",
                "True",
                "[1, 1, 2, 3, 5, 8]",
                "TypeError",
                "TypeError",
                "OverflowError",
            ],
        )

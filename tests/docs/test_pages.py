"""The manual's links lead somewhere, its lists are whole, and its examples are real."""

import re

from harness import ROOT, Scenario, code_blocks

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
OPTION = re.compile(r"--[a-z][a-z-]*")


def prose(page):
    return re.sub(r"^```.*?^```$", "", page.read_text(), flags=re.M | re.S)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.M)
    return [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def links(page):
    """Each as a file and an anchor, which may be empty."""
    for target in re.findall(r"\]\(([^):]+)\)", prose(page)):
        name, _, anchor = target.partition("#")
        yield (page.parent / name).resolve() if name else page, anchor


class Reference(Scenario):
    def test_links_lead_to_files_and_headings(self):
        for page in PAGES:
            for file, anchor in links(page):
                self.assertTrue(file.exists(), f"{page.name} links to {file}")
                if anchor:
                    self.assertIn(anchor, anchors(file), f"{page.name} links to {file}")

    def test_the_readme_leads_to_every_page(self):
        readme, *others = PAGES
        self.assertEqual(set(others) - {file for file, _ in links(readme)}, set())

    def test_the_manuals_cover_every_option(self):
        options = set(OPTION.findall(self.tenon("--help").stdout))
        for manual in ["tenon.1", "commands.md"]:
            text = (ROOT / "docs" / manual).read_text().replace("\\-", "-")
            self.assertEqual(options - set(OPTION.findall(text)), set(), manual)

    def test_every_pass_has_a_row(self):
        pages = ["architecture.md", "laziness.md", "generated-c.md"]
        text = "".join(prose(ROOT / "docs" / name) for name in pages)
        rows = re.findall(r"^\| `([a-z-]+)`", text, re.M)
        self.assertEqual(set(self.tenon("--list-passes").stdout.split()) - set(rows), set())


class Examples(Scenario):
    def test_the_readme_shows_the_c_that_tenon_writes(self):
        source = code_blocks("README.md", "sml")[0]
        declaration = "long prices_total(const int *prices, size_t count);"
        self.write("prices.h", f"#include <stddef.h>\n{declaration}\n")
        self.assertIn(source[:source.rindex("  Vector")], self.tenon("stub", "prices.h").stdout)
        self.write("prices.rml", source)
        self.tenon("emit", "prices.rml", "-o", "out/prices.c")
        self.assertIn(code_blocks("README.md", "c")[0], self.read("out/prices.c"))

    def test_the_export_counts_words(self):
        self.write("text.rml", code_blocks("docs/exports.md", "sml")[0])
        self.write("main.c", code_blocks("docs/exports.md", "c")[0])
        self.assertEqual(self.tenon("run", "--cflags=-O0", "text.rml", "main.c").stdout, "3\n")

    def test_the_templates_bind_their_libraries(self):
        database, program, shapes, sorting = code_blocks("docs/templates.md", "sml")
        self.write("db.tmpl", database)
        self.write("app.sml", program)
        self.write("sort.tmpl", shapes + sorting)
        self.write(
            "sort.sml",
            """
            val items = Array.fromList [3.0, 1.0, 2.0]
            val () = Sort.sort (items, fn (a, b) => Real.sign (Sort.value a - Sort.value b))
            val () = Array.app (print o Int.toString o floor) items
            val east = valOf (Shapes.east [{x = 1, y = 0}, {x = 9, y = 4}, {x = 2, y = 0}])
            val () = app (print o Int.toString) [#y east, #day (valOf (Shapes.date (5 * 86400)))]
            """,
        )
        ran = self.tenon("run", "--cflags=-O0", "db.tmpl", "app.sml", "sort.tmpl", "sort.sml")
        self.assertEqual(ran.stdout, "no such table: missing\n12345")

    def test_the_lazy_stream_gives_the_fiftieth_fibonacci_number(self):
        page = "docs/laziness.md"
        self.write("fibs.rml", code_blocks(page, "sml")[0])
        self.tenon("emit", "fibs.rml", "-o", "fibs.c")
        self.assertEqual(self.execute(self.compile_c("fibs.c")).stdout, "12586269025\n")
        heading, body = code_blocks(page, "c")[0].split("\n", 1)
        self.assertIn(heading, self.read("fibs.c"))
        self.assertIn(body, self.read("fibs.c"))

"""Builds a clause behind a header, under strict C89 and as C++, and runs a client."""

from harness import Scenario

PRELUDE = """
    #include <errno.h>
    #include <stdio.h>
    #include <stdlib.h>
    #include <string.h>
    #include "api.h"
    #define CHECK(condition) ((condition) ? (void)0 : (void)printf("%s\\n", #condition))
    """


class HeaderScenario(Scenario):
    def check(self, header, ml, client, helpers=""):
        """The client is the body of `main`, and must print nothing."""
        self.write("api.h", f"#include <stddef.h>\n{header}\n")
        self.write("api.rml", ml)
        self.write("main.c", f"{PRELUDE}{helpers}\nint main(void) {{{client}return 0; }}\n")
        for flags in [["-O0", "--line-directives"], []]:
            self.tenon("emit", "api.rml", "-o", "out/api.c", "--verify", *flags)
            program = self.compile_c("-O1", "-I.", "-Iout", "out/api.c", "main.c")
            self.assertEqual(self.execute(program).stdout, "")
        self.execute("c++", "-x", "c++", "-fsyntax-only", "-I.", "out/api.c")

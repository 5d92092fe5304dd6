"""A component that starts the collector allocates as tightly as an executable does."""

import re

from harness import Scenario

COMPONENT = """
    export
      type int list "cells_list"
      val upTo : int -> int list "cells_up_to"
      val sum : int list -> int "cells_sum"
    end
    fun upTo count = List.tabulate (count, fn n => n)
    val sum = foldl op + 0
    """
HOST = """
    #include <gc.h>
    #include <stdio.h>
    #include "cells.h"
    int main(int argc, char **argv) {
      cells_list all;
      (void)argv;
      if (argc > 1) GC_INIT();
      all = cells_up_to(1000000);
      GC_gcollect();
      cells_up_to(1000000);
      printf("%.0f %lu", (double)cells_sum(all), (unsigned long)GC_get_free_space_divisor());
      return 0;
    }
    """


class Cells(Scenario):
    def run_host(self, *arguments):
        self.write("cells.rml", COMPONENT)
        self.write("host.c", HOST)
        self.tenon("build", "cells.rml", "host.c", "-o", "host")
        ran = self.execute(self.folder / "host", *arguments, environment={"TENON_STATS": "1"})
        return ran.stdout, int(re.search(r"allocated=(\d+)", ran.stderr)[1])

    def test_a_list_cell_takes_two_words(self):
        printed, allocated = self.run_host()
        self.assertEqual(printed, "499999500000 1")
        self.assertLess(allocated, 2 * 1_000_000 * 17)

    def test_a_host_that_starts_the_collector_keeps_its_settings(self):
        self.assertEqual(self.run_host("first")[0], "499999500000 3")

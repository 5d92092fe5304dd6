unit_test_sources += files(
  'jumps_test.cpp',
  'macro_facts_test.cpp',
  'substitute_test.cpp',
)

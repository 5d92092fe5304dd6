unit_test_sources += files(
  'macro_facts_test.cpp',
)

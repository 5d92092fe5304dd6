unit_test_sources += files(
  'structure_test.cpp',
  'variables_test.cpp',
  'pipeline_test.cpp',
)

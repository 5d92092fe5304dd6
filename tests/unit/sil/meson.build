unit_test_sources += files(
  'check_test.cpp',
  'layout_test.cpp',
)

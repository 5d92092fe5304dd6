unit_test_sources += files('translate_test.cpp')

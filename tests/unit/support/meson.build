unit_test_sources += files('encoding_test.cpp', 'contract_test.cpp', 'file_system_test.cpp')

unit_test_sources = files('main.cpp')
foreach folder : ['support', 'syntax', 'core', 'elaborate', 'sil', 'optimise', 'mil', 'c', 'ada', 'compile']
  if import('fs').is_dir(folder)
    subdir(folder)
  endif
endforeach

unit_tests = executable(
  'unit-tests',
  unit_test_sources,
  dependencies: [libtenon, dependency('doctest')],
  override_options: ['optimization=0', 'unity=off'],
  build_by_default: false,
)
test('unit', unit_tests)

# By this, the tests find the Basis as tenon does.
configure_file(
  input: '../../src/driver/checkout-path.in',
  output: 'checkout-path',
  configuration: {'checkout': meson.project_source_root()},
)

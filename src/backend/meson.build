sources += files(
  'boundary.cpp',
  'calls.cpp',
  'hints.cpp',
  'holes.cpp',
  'interface.cpp',
  'inventory.cpp',
  'names.cpp',
  'orderings.cpp',
  'text.cpp',
  'state.cpp',
)

sources += files(
  'boundary.cpp',
  'calls.cpp',
  'hints.cpp',
  'holes.cpp',
  'interface.cpp',
  'names.cpp',
  'orderings.cpp',
  'state.cpp',
  'text.cpp',
  'used_parts.cpp',
  'macro_facts.cpp',
)

sources += files(
  'intrinsic.cpp',
  'macro.cpp',
  'match.cpp',
  'match_check.cpp',
  'match_forcing.cpp',
  'match_rules.cpp',
  'print.cpp',
  'program.cpp',
  'type.cpp',
  'crossing_facts.cpp',
)

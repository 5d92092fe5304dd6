sources += files(
  'call_graph.cpp',
  'check.cpp',
  'check_typing.cpp',
  'control_flow.cpp',
  'effects.cpp',
  'frames.cpp',
  'lifetime.cpp',
  'live_types.cpp',
  'print.cpp',
  'program.cpp',
  'retention.cpp',
)

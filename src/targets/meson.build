sources += files(
  'ada/files.cpp',
  'ada/gnat.cpp',
  'ada/support.cpp',
  'ada/target.cpp',
  'build_flags.cpp',
  'c/compiler.cpp',
  'c/files.cpp',
  'c/target.cpp',
  'compiler_runs.cpp',
  'targets.cpp',
  'c/library.cpp',
  'c/undeclared.cpp',
)

sources += files(
  'session.cpp',
  'target.cpp',
  'target_check.cpp',
  'translate.cpp',
  'pass_wrapper.cpp',
)

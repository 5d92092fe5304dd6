sources += files(
  'children.cpp',
  'environment.cpp',
  'process.cpp',
  'temporaries.cpp',
)

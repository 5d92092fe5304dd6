sources += files(
  'components.cpp',
  'diagnostic.cpp',
  'encoding.cpp',
  'read_file.cpp',
  'source.cpp',
  'files.cpp',
  'file_system.cpp',
  'words.cpp',
)

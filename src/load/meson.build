sources += files(
  'annotations.cpp',
  'inputs.cpp',
  'languages.cpp',
  'library.cpp',
  'loader.cpp',
  'path_variables.cpp',
  'project.cpp',
  'template_reader.cpp',
  'pragmas.cpp',
)

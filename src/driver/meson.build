sources += files(
  'command_line.cpp',
  'commands.cpp',
  'console.cpp',
  'depfile.cpp',
  'interpretation.cpp',
  'json.cpp',
  'outputs.cpp',
  'render.cpp',
  'supervisor.cpp',
  'usage.cpp',
)

configure_file(
  input: 'version.hpp.in',
  output: 'version.hpp',
  configuration: {'version': meson.project_version()},
)

project(
  'tenon',
  'cpp',
  version: '0.1.0',
  license: 'MIT-0',
  meson_version: '>= 1.0',
  default_options: [
    'cpp_std=c++20',
    'warning_level=2',
    'optimization=2',
    'debug=false',
    # Most of a file's cost is the standard headers, so several files are compiled as one.
    'unity=on',
    'unity_size=8',
  ],
)

dependencies = [
  dependency('boost'),
  dependency('fmt'),
  dependency('nlohmann_json'),
  dependency('CLI11'),
  dependency('threads'),
]

# Each folder lists its files in `sources`, and uses only the folders before it.
includes = include_directories('src')
libraries = []
foreach folder : [
  'support',
  'syntax',
  'core',
  'elaborate',
  'sil',
  'specialise',
  'optimise',
  'mil',
  'backend',
  'c',
  'interpret',
  'ada',
  'bind',
  'os',
  'load',
  'compile',
  'targets',
  'driver',
]
  sources = []
  subdir('src' / folder)
  if sources.length() > 0
    libraries += static_library(
      folder,
      sources,
      include_directories: includes,
      dependencies: dependencies,
    )
  endif
endforeach

libtenon = declare_dependency(
  link_with: libraries,
  include_directories: includes,
  dependencies: dependencies,
)

# The passes make and free many small vectors, and on a large program this halves their time.
mimalloc = meson.get_compiler('cpp').find_library('mimalloc', required: false)
tenon = executable(
  'tenon',
  'src/driver/main.cpp',
  dependencies: [libtenon, mimalloc],
  install: true,
)

if libclang.found()
  subdir('src/bind/stub')
  stub = static_library(
    'stub',
    [stub_sources, 'src/driver/stub_command.cpp'],
    dependencies: [libtenon, libclang],
  )
  executable(
    'tenon-bind',
    ['src/driver/bind_main.cpp', bind_sources],
    link_with: stub,
    dependencies: [libtenon, libclang],
    install: true,
  )
endif

# tenon finds these relative to its own executable, so an installation can be moved.
foreach folder : ['runtime', 'templates']
  install_subdir(folder, install_dir: 'share/tenon')
endforeach
install_man('docs/tenon.1')
install_subdir('docs', install_dir: 'share/doc/tenon', exclude_files: 'tenon.1')
install_subdir('examples', install_dir: 'share/doc/tenon')
configure_file(
  input: 'src/driver/checkout-path.in',
  output: 'checkout-path',
  configuration: {'checkout': meson.project_source_root()},
)

subdir('tests/unit')
subdir('tests/fuzz')

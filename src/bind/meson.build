# Not part of `sources`: only tenon-bind links libclang, which is large and optional.
bind_sources = files(
  'callback.cpp',
  'clang.cpp',
  'function.cpp',
  'header.cpp',
  'mapping.cpp',
  'record.cpp',
  'template.cpp',
  'text.cpp',
  'type_reader.cpp',
  'c_text.cpp',
  'call.cpp',
  'fields.cpp',
  'hint_file.cpp',
  'hints.cpp',
  'macros.cpp',
  'origins.cpp',
  'reader.cpp',
  'routing.cpp',
  'statements.cpp',
  'support.cpp',
)

# Debian keeps each version of LLVM in a folder of its own, and has no pkg-config file for it.
libclang = dependency('', required: false)
prefixes = []
foreach version : range(11, 25)
  prefixes = ['/usr/lib/llvm-@0@'.format(version)] + prefixes
endforeach
foreach prefix : prefixes + ['/usr/local', '/usr']
  if not libclang.found() and import('fs').exists(prefix / 'include/clang-c/Index.h')
    library = meson.get_compiler('cpp').find_library('clang', dirs: prefix / 'lib', required: false)
    if library.found()
      libclang = declare_dependency(
        dependencies: library,
        compile_args: ['-isystem', prefix / 'include'],
      )
    endif
  endif
endforeach

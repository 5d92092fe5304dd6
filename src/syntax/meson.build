sources += files(
  'fixity.cpp',
  'lexer.cpp',
  'name.cpp',
  'parse.cpp',
  'project_lexer.cpp',
  'scanner.cpp',
  'token.cpp',
  'grammar/declaration_actions.cpp',
  'grammar/infix.cpp',
  'grammar/leaves.cpp',
  'grammar/module_actions.cpp',
  'grammar/phrase_actions.cpp',
  'grammar/state.cpp',
  'grammar/syntax_error.cpp',
)

# Each of these is slow to compile, and they reuse one another's private names.
libraries += static_library(
  'grammars',
  'grammar/declaration_grammar.cpp',
  'grammar/export_grammar.cpp',
  'grammar/expression_grammar.cpp',
  'grammar/pattern_grammar.cpp',
  'grammar/project_grammar.cpp',
  'grammar/signature_grammar.cpp',
  'grammar/structure_grammar.cpp',
  'grammar/template_grammar.cpp',
  'grammar/type_grammar.cpp',
  include_directories: includes,
  dependencies: dependencies,
  override_options: ['unity=off'],
)

#include "c/macros/macro.hpp"
#include "input.hpp"

using namespace tenon;

namespace {

/// The back end parses the C inside a template's strings.
void parse_macro(const syntax::Literal& literal, const Sources& sources) {
  const core::Text text{literal.text, literal.span};
  const c::MacroTokens tokens = c::tokenise_macro(text.text, c::origins_of(text, sources));
  c::parse_expression(tokens);
  c::parse_statements(tokens);
}

void parse_macros(const syntax::Template& parsed, const Sources& sources) {
  for (const syntax::TemplateItem& item : parsed.items) {
    if (const auto* constant = std::get_if<syntax::TemplateConstant>(&item.node)) {
      parse_macro(constant->text, sources);
    } else if (const auto* primitive = std::get_if<syntax::TemplatePrimitive>(&item.node)) {
      parse_macro(primitive->text, sources);
    }
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  fuzz::Input input(bytes, size);
  const auto file = syntax::parse_template(input.sources, input.file, input.ast, input.diagnostics);
  input.check_outcome(file.has_value());
  if (!file) return 0;
  for (const syntax::Template& parsed : file->templates) parse_macros(parsed, input.sources);
  return 0;
}

#include "driver/template_reader.hpp"

#include "driver/failure.hpp"
#include "driver/files.hpp"
#include "driver/inputs.hpp"
#include "elaborate/boundary/template.hpp"
#include "syntax/parse.hpp"

namespace tenon::driver {
namespace {

using syntax::Literal;
using syntax::TemplateItem;

constexpr std::string_view any_width = "NN";

Literal with_width(Literal literal, const std::string& width) {
  if (width.empty()) return literal;
  std::string& text = literal.text;
  for (auto at = text.find(any_width); at != std::string::npos; at = text.find(any_width, at)) {
    text.replace(at, any_width.size(), width);
  }
  return literal;
}

/// The text of types and values, by name.
struct Texts {
  std::map<std::string, Literal> types{};
  std::map<std::string, Literal> values{};

  void add(const syntax::Template& ada, const std::string& width) {
    for (const TemplateItem& item : ada.items) {
      if (const auto* type = std::get_if<syntax::TemplateType>(&item.node)) {
        types.insert_or_assign(type->name.text, with_width(type->spelling, width));
      } else if (const auto* value = std::get_if<syntax::TemplateConstant>(&item.node)) {
        values.insert_or_assign(value->name.text, with_width(value->text, width));
      }
    }
  }

  void put_into(TemplateItem& item) const {
    const auto replace = [](const auto& texts, const syntax::Name& name, Literal& text) {
      if (const auto found = texts.find(name.text); found != texts.end()) text = found->second;
    };
    if (auto* type = std::get_if<syntax::TemplateType>(&item.node)) {
      replace(types, type->name, type->spelling);
    } else if (auto* constant = std::get_if<syntax::TemplateConstant>(&item.node)) {
      replace(values, constant->name, constant->text);
    } else if (auto* primitive = std::get_if<syntax::TemplatePrimitive>(&item.node)) {
      replace(values, primitive->name, primitive->text);
    }
  }
};

}  // namespace

syntax::TemplateFile TemplateReader::read_basis(const std::string& path) {
  std::optional<syntax::TemplateFile> file = read(path, {}, true);
  if (!file) throw Abandoned{};
  if (for_ada_) {
    for (syntax::Template& each : file->templates) substitute_ada(each);
  }
  return std::move(*file);
}

std::optional<syntax::TemplateFile> TemplateReader::read(const std::string& path, Span mention,
                                                         bool library) {
  auto& [sources, diagnostics, ast, elaborator] = front_end_;
  const std::optional<FileId> file = read_source(path, mention, library, sources, diagnostics);
  if (!file) return std::nullopt;
  auto parsed = syntax::parse_template(sources, *file, ast, diagnostics);
  if (!parsed) return std::nullopt;
  for (const syntax::Template& each : parsed->templates) {
    if (!elaborate::says_target_ada(each)) continue;
    ada_templates_.push_back({*file, each.name.span.begin, each.items.back().span.end});
  }
  return parsed;
}

void TemplateReader::substitute_ada(syntax::Template& basis) {
  const std::string& name = basis.name.text;
  const std::string family = name.substr(0, name.find_first_of("0123456789"));
  const std::string width = name.substr(family.size());
  const syntax::Template* ada = find_ada(width.empty() ? name : family + std::string(any_width));
  if (ada == nullptr) return;

  Texts texts;
  if (const syntax::Template* operators = find_ada("Operators")) texts.add(*operators, width);
  texts.add(*ada, width);
  std::erase_if(basis.items, [](const TemplateItem& item) {
    return std::holds_alternative<syntax::TemplateDirective>(item.node);
  });
  for (TemplateItem& item : basis.items) texts.put_into(item);
  for (const TemplateItem& item : ada->items) {
    const auto* directive = std::get_if<syntax::TemplateDirective>(&item.node);
    if (directive == nullptr) continue;
    basis.items.push_back({item.span, syntax::TemplateDirective{
                                          directive->kind, with_width(directive->text, width)}});
  }
}

const syntax::Template* TemplateReader::find_ada(const std::string& name) {
  if (const auto found = ada_texts_.find(name); found != ada_texts_.end()) return &found->second;
  const std::string path = ada_folder_ + name + ".tmpl";
  if (!exists(path)) return nullptr;
  std::optional<syntax::TemplateFile> file = read(path, {}, true);
  if (!file) throw Abandoned{};
  if (file->templates.empty()) return nullptr;
  return &(ada_texts_[name] = std::move(file->templates.front()));
}

}  // namespace tenon::driver

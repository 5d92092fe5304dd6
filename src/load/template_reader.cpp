#include "load/template_reader.hpp"

#include "load/inputs.hpp"
#include "support/failure.hpp"
#include "support/files.hpp"
#include "syntax/parse.hpp"

namespace tenon::load {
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

  void add(const syntax::Template& other, const std::string& width) {
    for (const TemplateItem& item : other.items) {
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
  const Pragmas pragmas = read_pragmas(file->file, front_end_);
  if (&options_.target != &options_.languages.front()) {
    for (syntax::Template& each : file->templates) substitute_texts(each, pragmas);
  }
  return std::move(*file);
}

std::optional<syntax::TemplateFile> TemplateReader::read(const std::string& path, Span mention,
                                                         bool library) {
  auto& [files, sources, diagnostics, ast, elaborator] = front_end_;
  const std::optional<FileId> file = read_source(path, mention, library, front_end_);
  if (!file) return std::nullopt;
  auto parsed = syntax::parse_template(sources, *file, ast, diagnostics);
  if (!parsed) return std::nullopt;
  for (const syntax::Template& each : parsed->templates) {
    for (const TemplateItem& item : each.items) {
      const auto* target = std::get_if<syntax::TemplateTarget>(&item.node);
      const Language* language =
          target != nullptr ? find_language(options_.languages, target->language.text) : nullptr;
      if (language == nullptr || language == &options_.languages.front()) continue;
      targeted_.push_back({{*file, each.name.span.begin, each.items.back().span.end}, language});
    }
  }
  return parsed;
}

void TemplateReader::substitute_texts(syntax::Template& basis, const Pragmas& pragmas) {
  const std::string& width = pragmas.width;
  const syntax::Template* other =
      find_texts(pragmas.family.empty() ? basis.name.text : pragmas.family);
  if (other == nullptr) return;

  Texts texts;
  if (const syntax::Template* operators = find_texts("Operators")) texts.add(*operators, width);
  texts.add(*other, width);
  std::erase_if(basis.items, [](const TemplateItem& item) {
    return std::holds_alternative<syntax::TemplateDirective>(item.node);
  });
  for (TemplateItem& item : basis.items) texts.put_into(item);
  for (const TemplateItem& item : other->items) {
    const auto* directive = std::get_if<syntax::TemplateDirective>(&item.node);
    if (directive == nullptr) continue;
    basis.items.push_back({item.span, syntax::TemplateDirective{
                                          directive->kind, with_width(directive->text, width)}});
  }
}

const syntax::Template* TemplateReader::find_texts(const std::string& name) {
  if (const auto found = texts_.find(name); found != texts_.end()) return &found->second;
  const std::string path =
      options_.data_folder + "/templates/" + options_.target.name + '/' + name + ".tmpl";
  if (!front_end_.files.exists(path)) return nullptr;
  std::optional<syntax::TemplateFile> file = read(path, {}, true);
  if (!file) throw Abandoned{};
  if (file->templates.empty()) return nullptr;
  return &(texts_[name] = std::move(file->templates.front()));
}

}  // namespace tenon::load

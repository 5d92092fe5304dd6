#include "elaborate/boundary/export_clause.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "elaborate/boundary/accessors.hpp"
#include "elaborate/boundary/crossing.hpp"
#include "elaborate/boundary/exported_type.hpp"
#include "elaborate/boundary/header_exports.hpp"
#include "elaborate/boundary/named_outcomes.hpp"
#include "elaborate/names.hpp"
#include "elaborate/types/clash.hpp"
#include "elaborate/types/settle.hpp"

namespace tenon::elaborate {
namespace {

/// The nearest C identifier to `name`.
std::string as_identifier(std::string name) {
  for (char& letter : name) {
    if (std::isalnum(static_cast<unsigned char>(letter)) == 0) letter = '_';
  }
  const bool starts_well = !name.empty() && std::isdigit(static_cast<unsigned char>(name[0])) == 0;
  return starts_well ? name : "ml_" + name;
}

class ExportElaborator {
 public:
  ExportElaborator(Elaboration& context, const Environment& scope)
      : context_(context), types_(context.types), scope_(scope) {}

  core::ExportClause elaborate(const std::vector<syntax::ExportClause>& clauses) {
    exports_.span = clauses.front().span;
    for (const syntax::ExportClause& clause : clauses) {
      for (const syntax::ExportItem& item : clause.items) {
        if (!is_ada() || is_for_ada(item)) items_.push_back(&item);
      }
    }
    if (has_rich_items(context_)) chooser_.emplace(context_, scope_, exports_);
    for (const syntax::ExportItem* item : items_) declare(*item);
    const auto claim = [&](const syntax::Literal& name) { check_unique(name); };
    elaborate_header_exports(context_, scope_, items_, claim, exports_);
    if (chooser_) chooser_->declare_named();
    add_accessors();
    for (const syntax::ExportItem* item : items_) define(*item);
    add_accessors();
    exports_.values.insert(exports_.values.end(), accessors_.begin(), accessors_.end());
    return std::move(exports_);
  }

 private:
  bool is_ada() const { return context_.name_rules.ada_name != nullptr; }

  /// Reports an item that has a meaning only in C.
  bool is_for_ada(const syntax::ExportItem& item) {
    const auto* named = std::get_if<syntax::NamedExport>(&item.node);
    const auto* rich = std::get_if<syntax::RichExport>(&item.node);
    if (named == nullptr && rich == nullptr) {
      context_.error(item.span, "this item implements a C header, and the target is Ada")
          .help("let tenon write the interface, with items such as: val f : int -> int \"name\"");
      return false;
    }
    if (named != nullptr ? !has_outcomes(*named) : !rich->exception) return true;
    context_.error(item.span, "this way to report a failure is only for C")
        .note("in Ada, an exception that escapes is raised as the package's `Error`");
    return false;
  }

  static bool has_outcomes(const syntax::NamedExport& item) {
    return item.outcomes.shared || item.outcomes.success || !item.outcomes.arms.empty();
  }

  /// Takes note of an item's name, and of its type if it exports one.
  void declare(const syntax::ExportItem& item) {
    if (const auto* named = std::get_if<syntax::NamedExport>(&item.node)) {
      check_name(named->c_name);
      if (!named->value) export_type(named->type, named->c_name, item.span, nullptr);
      if (named->value && chooser_) chooser_->names().reserve(named->c_name.text + "_result");
    } else if (const auto* rich = std::get_if<syntax::RichExport>(&item.node)) {
      check_name(rich->c_name);
      if (!rich->exception) export_type(rich->type, rich->c_name, item.span, rich);
    }
  }

  void define(const syntax::ExportItem& item) {
    const auto* named = std::get_if<syntax::NamedExport>(&item.node);
    if (named != nullptr && named->value) export_value(*named, item.span);
    const auto* rich = std::get_if<syntax::RichExport>(&item.node);
    if (rich == nullptr || !rich->exception) return;
    if (auto reader = write_exception_reader(context_, scope_, *chooser_, *rich, item.span)) {
      exports_.values.push_back(std::move(*reader));
    }
  }

  void add_accessors() {
    if (!chooser_ || context_.diagnostics.has_errors()) return;
    for (core::ExportedValue& each : write_accessors(context_, *chooser_)) {
      accessors_.push_back(std::move(each));
    }
  }

  void check_name(const syntax::Literal& literal) {
    const std::string& name = literal.text;
    const NameRules& rules = context_.name_rules;
    const auto refuse = [&](const char* reason, const std::string& better) -> Diagnostic& {
      return context_.error(literal.span, reason)
          .help(fmt::format("choose another name, such as \"{}\"", better));
    };
    if (as_identifier(name) != name) {
      refuse("this name is not a C identifier", as_identifier(name));
    } else if (rules.is_keyword(name)) {
      refuse("this name is a keyword of C or C++", "ml_" + name);
    } else if (rules.is_reserved(name)) {
      refuse("this name is reserved for C or for the support code", "ml_" + name);
    } else if (rules.is_in_library(name)) {
      refuse("this name belongs to the C library", "ml_" + name);
    } else {
      check_unique(literal);
    }
  }

  /// A header may have any name, even one of the C library's.
  void check_unique(const syntax::Literal& literal) {
    if (chooser_) chooser_->names().reserve(literal.text);
    // Ada does not tell capitals from small letters. Its back end renames functions, but not types.
    const std::string key =
        is_ada() && chooser_ ? chooser_->names().key(literal.text) : literal.text;
    const auto [first, is_new] = names_.emplace(key, literal.span);
    if (is_new) return;
    context_.error(literal.span, "this C name is exported twice")
        .help(fmt::format("choose another name, such as \"{}2\"", literal.text))
        .label(first->second, "it is first used here");
  }

  const core::ExportedType* find_named(TypeId type) {
    return find_exported_type(types_, named_types_, type);
  }

  /// `rich` is null for a `type` item.
  void export_type(syntax::TypeId written, const syntax::Literal& name, Span span,
                   const syntax::RichExport* rich) {
    const TypeId type = monomorphic_type(context_, scope_, written);
    if (has_error(context_, type)) return;
    if (const core::ExportedType* earlier = find_named(type)) {
      context_.error(context_.ast[written].span, "this type is exported twice")
          .label(earlier->span, fmt::format("it is `{}` here", earlier->c_name))
          .help("remove one of them: a type has one name in C");
    }
    named_types_.push_back({name.text, span, type});
    // Among rich types a handle may be a struct's member, so it is described as they are.
    if (rich != nullptr || (chooser_ && !is_ada())) {
      chooser_->name(type, name.text, span, rich);
    } else {
      exports_.types.push_back(named_types_.back());
    }
  }

  void export_value(const syntax::NamedExport& item, Span span) {
    const TypeId type = monomorphic_type(context_, scope_, item.type);
    const core::ExpressionId use = use_exported(context_, scope_, *item.value, type);
    if (!use.valid()) return;
    span.end = item.c_name.span.end;
    const Reach reach{span, item.c_name.text, item.c_name.text};
    const TypeId placed = place_exported_type({context_, scope_, named_types_, chooser_}, type,
                                              context_.ast[item.type].span, reach);
    if (placed.valid()) context_.program.expressions[use].type = placed;
    const TypeId result = final_result(type);
    check_result_name(item, result);
    core::ExportedValue exported{item.c_name.text, span, use};
    if (has_outcomes(item)) {
      const bool is_unit = !unify(types_, result, context_.unit, {}) && !find_named(result);
      exported.outcomes = elaborate_named_outcomes(
          context_, scope_, with_shared(context_, items_, item.outcomes), !is_unit);
    }
    exports_.values.push_back(std::move(exported));
  }

  TypeId final_result(TypeId type) {
    while (find_named(type) == nullptr && types_.as<core::Arrow>(type) != nullptr) {
      type = types_.as<core::Arrow>(type)->result;
    }
    return type;
  }

  /// A tuple or a record comes back in a struct, which is named after the export.
  void check_result_name(const syntax::NamedExport& item, TypeId type) {
    const auto* record = types_.as<core::RecordType>(type);
    if (record == nullptr || record->fields.empty() || find_named(type) != nullptr) return;
    const auto rival = names_.find(item.c_name.text + "_result");
    if (rival == names_.end()) return;
    context_.error(rival->second, "this C name is taken by a result's struct")
        .label(item.c_name.span, "this export returns that struct")
        .help("choose another name for one of them");
  }

  Elaboration& context_;
  Types& types_;
  const Environment& scope_;
  core::ExportClause exports_;
  std::vector<const syntax::ExportItem*> items_;
  std::vector<core::ExportedType> named_types_;
  /// Present if the clause has rich items.
  std::optional<PublicTypeChooser> chooser_;
  std::vector<core::ExportedValue> accessors_;
  std::unordered_map<std::string, Span> names_;
};

}  // namespace

bool has_rich_items(const Elaboration& context) {
  const auto is_rich = [](const syntax::ExportItem& item) {
    return std::holds_alternative<syntax::RichExport>(item.node);
  };
  return std::ranges::any_of(context.export_clauses, [&](const syntax::ExportClause& clause) {
    return std::ranges::any_of(clause.items, is_rich);
  });
}

void elaborate_exports(Elaboration& context, const Environment& scope) {
  if (context.export_clauses.empty()) return;
  context.program.exports = ExportElaborator(context, scope).elaborate(context.export_clauses);
  settle_all(context, !context.diagnostics.has_errors());
}

}  // namespace tenon::elaborate

#include "elaborate/boundary/export_clause.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "elaborate/boundary/crossing.hpp"
#include "elaborate/boundary/header_exports.hpp"
#include "elaborate/names.hpp"
#include "elaborate/types/clash.hpp"
#include "elaborate/types/settle.hpp"
#include "elaborate/types/type_printer.hpp"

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

/// Where a type stands in an exported value's type.
enum class Place { argument, result, callback_argument, callback_result };

class ExportElaborator {
 public:
  ExportElaborator(Elaboration& context, const Environment& scope)
      : context_(context), types_(context.types), scope_(scope) {}

  core::ExportClause elaborate(const std::vector<syntax::ExportClause>& clauses) {
    exports_.span = clauses.front().span;
    std::vector<const syntax::ExportItem*> items;
    for (const syntax::ExportClause& clause : clauses) {
      for (const syntax::ExportItem& item : clause.items) items.push_back(&item);
    }
    for (const syntax::ExportItem* item : items) {
      const auto* named = std::get_if<syntax::NamedExport>(&item->node);
      if (named != nullptr) check_name(named->c_name);
      if (named != nullptr && !named->value) export_type(*named, item->span);
    }
    for (const syntax::ExportItem* item : items) {
      const auto* named = std::get_if<syntax::NamedExport>(&item->node);
      if (named != nullptr && named->value) export_value(*named, item->span);
    }
    const auto claim = [&](const syntax::Literal& name) { check_unique(name); };
    elaborate_header_exports(context_, scope_, items, claim, exports_);
    return std::move(exports_);
  }

 private:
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
    const auto [first, is_new] = names_.emplace(literal.text, literal.span);
    if (is_new) return;
    context_.error(literal.span, "this C name is exported twice")
        .help(fmt::format("choose another name, such as \"{}2\"", literal.text))
        .label(first->second, "it is first used here");
  }

  /// The type has no unknowns, so unification is a mere comparison.
  const core::ExportedType* find_handle(TypeId type) {
    for (const core::ExportedType& handle : exports_.types) {
      if (!unify(types_, handle.type, type, {})) return &handle;
    }
    return nullptr;
  }

  void export_type(const syntax::NamedExport& item, Span span) {
    const TypeId type = monomorphic_type(context_, scope_, item.type);
    if (has_error(context_, type)) return;
    if (const core::ExportedType* earlier = find_handle(type)) {
      context_.error(context_.ast[item.type].span, "this type is exported twice")
          .label(earlier->span, fmt::format("it is `{}` here", earlier->c_name))
          .help("remove one of them: a type has one name in C");
    }
    exports_.types.push_back({item.c_name.text, span, type});
  }

  void export_value(const syntax::NamedExport& item, Span span) {
    const TypeId type = monomorphic_type(context_, scope_, item.type);
    const core::ExpressionId use = use_exported(context_, scope_, *item.value, type);
    if (!use.valid()) return;
    span_ = context_.ast[item.type].span;
    check_function(type, Place::argument, Place::result);
    check_result_name(item, type);
    exports_.values.push_back({item.c_name.text, span, use});
  }

  /// A tuple or a record comes back in a struct, which is named after the export.
  void check_result_name(const syntax::NamedExport& item, TypeId type) {
    while (find_handle(type) == nullptr && types_.as<core::Arrow>(type) != nullptr) {
      type = types_.as<core::Arrow>(type)->result;
    }
    const auto* record = types_.as<core::RecordType>(type);
    if (record == nullptr || record->fields.empty() || find_handle(type) != nullptr) return;
    const auto rival = names_.find(item.c_name.text + "_result");
    if (rival == names_.end()) return;
    context_.error(rival->second, "this C name is taken by a result's struct")
        .label(item.c_name.span, "this export returns that struct")
        .help("choose another name for one of them");
  }

  bool check_function(TypeId type, Place arguments, Place result) {
    while (const auto* function = types_.as<core::Arrow>(type)) {
      if (find_handle(type) != nullptr) break;
      if (!check_crossing(function->parameter, arguments)) return false;
      type = function->result;
    }
    return check_crossing(type, result);
  }

  bool check_crossing(TypeId type, Place place) {
    if (find_handle(type) != nullptr) return true;
    if (const auto* record = types_.as<core::RecordType>(type)) {
      if (place == Place::callback_result && !record->fields.empty()) {
        return refuse(type, "cannot be the result of a function that C supplies");
      }
      return std::all_of(record->fields.begin(), record->fields.end(),
                         [&](const auto& field) { return check_crossing(field.type, place); });
    }
    if (types_.as<core::Arrow>(type) != nullptr) {
      return place == Place::argument
                 ? check_function(type, Place::callback_argument, Place::callback_result)
                 : refuse(type, "is a function, which can cross to C only as an export's argument");
    }
    const Crossing crossing = crossing_of(context_, type);
    if (crossing == Crossing::impossible) return refuse(type, "cannot cross to C");
    const bool is_result = place == Place::result || place == Place::callback_result;
    return crossing != Crossing::sequence || !is_result ||
           refuse(type, "can cross to C only as an argument");
  }

  bool refuse(TypeId type, const char* complaint) {
    const std::string text = TypePrinter(context_, scope_, {type}).show(type);
    const Span origin = types_.facts(type).origin;
    const bool is_inside =
        origin.file == span_.file && origin.begin >= span_.begin && origin.end <= span_.end;
    context_.error(is_inside ? origin : span_, fmt::format("the type `{}` {}", text, complaint))
        .help(
            fmt::format("pass it as a handle: add `type {} \"NAME\"` to the export clause", text));
    return false;
  }

  Elaboration& context_;
  Types& types_;
  const Environment& scope_;
  core::ExportClause exports_;
  std::unordered_map<std::string, Span> names_;
  /// The written type of the value that is being checked.
  Span span_;
};

}  // namespace

void elaborate_exports(Elaboration& context, const Environment& scope) {
  if (context.export_clauses.empty()) return;
  context.program.exports = ExportElaborator(context, scope).elaborate(context.export_clauses);
  settle_all(context, !context.diagnostics.has_errors());
}

}  // namespace tenon::elaborate

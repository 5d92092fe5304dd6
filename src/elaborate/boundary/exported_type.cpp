#include "elaborate/boundary/exported_type.hpp"

#include <fmt/core.h>

#include "elaborate/boundary/crossing.hpp"
#include "elaborate/types/type_printer.hpp"
#include "elaborate/types/unify.hpp"

namespace tenon::elaborate {
namespace {

/// Where a type stands in an exported value's type.
enum class Place { argument, result, callback_argument, callback_result };

class ExportPlacer {
 public:
  ExportPlacer(const ClauseTypes& clause, Span written)
      : context_(clause.context),
        types_(context_.types),
        scope_(clause.scope),
        named_(clause.named),
        chooser_(clause.chooser ? &*clause.chooser : nullptr),
        span_(written) {}

  TypeId place_function(TypeId type, Place arguments, Place result, const Reach& reach) {
    const auto* function = types_.as<core::Arrow>(type);
    if (function == nullptr || is_named(type)) {
      return place_value(type, result, reach.within("value"));
    }
    const TypeId parameter = place_value(function->parameter, arguments, reach.within("argument"));
    if (!parameter.valid()) return {};
    const TypeId rest = place_function(function->result, arguments, result, reach);
    return rest.valid() ? types_.arrow(parameter, rest) : rest;
  }

 private:
  bool is_named(TypeId type) { return find_exported_type(types_, named_, type) != nullptr; }

  TypeId place_value(TypeId type, Place place, const Reach& reach) {
    if (chooser_ != nullptr && chooser_->is_named(type)) return chooser_->mark(type, reach);
    if (is_named(type)) return type;
    if (const auto* record = types_.as<core::RecordType>(type)) {
      if (place != Place::callback_result || record->fields.empty()) {
        return place_fields(record->fields, place, reach);
      }
      return chooser_ != nullptr
                 ? chooser_->mark(type, reach)
                 : refuse(type, "cannot be the result of a function that C supplies");
    }
    if (types_.as<core::Arrow>(type) != nullptr) {
      return place == Place::argument
                 ? place_function(type, Place::callback_argument, Place::callback_result, reach)
                 : refuse(type, "is a function, which can cross to C only as an export's argument");
    }
    const Crossing crossing = crossing_of(context_, type);
    const bool is_result = place == Place::result || place == Place::callback_result;
    const bool is_plain =
        crossing != Crossing::impossible && (crossing != Crossing::sequence || !is_result);
    if (chooser_ != nullptr && (!is_plain || holds_named(type)) && !chooser_->is_opaque(type)) {
      return chooser_->mark(type, reach);
    }
    if (is_plain) return type;
    return refuse(type, crossing == Crossing::impossible ? "cannot cross to C"
                                                         : "can cross to C only as an argument");
  }

  TypeId place_fields(std::vector<core::FieldType> fields, Place place, const Reach& reach) {
    for (core::FieldType& field : fields) {
      field.type = place_value(field.type, place, reach.within(in_snake_case(field.label)));
      if (!field.type.valid()) return {};
    }
    return types_.record(std::move(fields));
  }

  /// True of `string option` where `string` is a struct.
  bool holds_named(TypeId type) {
    const auto* node = types_.as<core::Constructed>(type);
    return node != nullptr && !node->arguments.empty() && chooser_->is_named(node->arguments[0]);
  }

  TypeId refuse(TypeId type, const char* complaint) {
    const std::string text = TypePrinter(context_, scope_, {type}).show(type);
    const Span origin = types_.facts(type).origin;
    const bool is_inside =
        origin.file == span_.file && origin.begin >= span_.begin && origin.end <= span_.end;
    context_.error(is_inside ? origin : span_, fmt::format("the type `{}` {}", text, complaint))
        .help(
            fmt::format("pass it as a handle: add `type {} \"NAME\"` to the export clause", text));
    return {};
  }

  Elaboration& context_;
  Types& types_;
  const Environment& scope_;
  const std::vector<core::ExportedType>& named_;
  PublicTypeChooser* const chooser_;
  const Span span_;
};

}  // namespace

const core::ExportedType* find_exported_type(Types& types,
                                             const std::vector<core::ExportedType>& named,
                                             TypeId type) {
  for (const core::ExportedType& each : named) {
    // The type has no unknowns, so unification is a mere comparison.
    if (!unify(types, each.type, type, {})) return &each;
  }
  return nullptr;
}

TypeId place_exported_type(const ClauseTypes& clause, TypeId type, Span written,
                           const Reach& reach) {
  return ExportPlacer(clause, written).place_function(type, Place::argument, Place::result, reach);
}

}  // namespace tenon::elaborate

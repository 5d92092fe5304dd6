#include "elaborate/types/clash.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "elaborate/names.hpp"
#include "elaborate/types/type_printer.hpp"

namespace tenon::elaborate {
namespace {

class ClashReport {
 public:
  ClashReport(Elaboration& context, const Environment& scope, const Clash& clash, Diagnostic& error)
      : context_(context),
        types_(context.types),
        clash_(clash),
        error_(error),
        printer_(context, scope, {clash.expected, clash.found}) {}

  void write() {
    write_whole_types();
    switch (clash_.kind) {
      case Clash::Kind::different:
        explain_difference();
        break;
      case Clash::Kind::circular:
        error_.captioned(fmt::format("`{}` would have to contain itself", show(clash_.culprit)));
        break;
      case Clash::Kind::no_equality:
        explain_equality();
        break;
      case Clash::Kind::escaping_variable:
        explain_escaping_variable();
        break;
      case Clash::Kind::escaping_tycon:
        explain_escaping_tycon();
        break;
    }
    printer_.explain(error_);
  }

 private:
  std::string show(TypeId type) { return printer_.show(type); }

  /// Leaves them out where the caption says it all.
  void write_whole_types() {
    const bool is_whole = types_.resolve(clash_.expected) == types_.resolve(clash_.expected_part) &&
                          types_.resolve(clash_.found) == types_.resolve(clash_.found_part);
    if (is_whole && clash_.kind == Clash::Kind::different && fits_caption()) return;
    if (is_whole && clash_.kind == Clash::Kind::no_equality && culprit_is_whole()) return;
    error_.note("expected " + printer_.contrast(clash_.expected, clash_.found, clash_.culprit));
    error_.note("   found " + printer_.contrast(clash_.found, clash_.expected, clash_.culprit));
  }

  bool culprit_is_whole() {
    const TypeId culprit = types_.resolve(clash_.culprit);
    return culprit == types_.resolve(clash_.expected) || culprit == types_.resolve(clash_.found);
  }

  bool is_labelled_record(TypeId type) {
    const auto* record = types_.as<core::RecordType>(type);
    return record != nullptr ? !is_tuple(*record)
                             : types_.facts(types_.resolve(type)).flexible.valid();
  }

  /// Two records are easier to compare one above the other.
  bool fits_caption() {
    constexpr std::size_t longest_caption = 64;
    if (is_labelled_record(clash_.expected_part) && is_labelled_record(clash_.found_part))
      return false;
    const std::size_t expected = printer_.describe(clash_.expected_part).size();
    return expected + printer_.describe(clash_.found_part).size() <= longest_caption;
  }

  void label_origin(TypeId type, const std::string& name) {
    const Span origin = types_.facts(types_.last_link(type)).origin;
    label_user_code(context_, error_, origin, name + " comes from here");
  }

  void label_origin(TypeId type) {
    // A set of classes comes from the operator that the message names.
    const std::string name = printer_.describe(type);
    if (name.starts_with('`')) label_origin(type, name);
  }

  Overloading class_of(TypeId type) {
    const auto* node = types_.as<core::Constructed>(type);
    return node != nullptr ? types_.facts(node->tycon).overloading
                           : types_.facts(types_.resolve(type)).overloading;
  }

  void explain_difference() {
    if (fits_caption()) {
      const std::string expected = printer_.describe(clash_.expected_part);
      error_.captioned(
          fmt::format("expected {}, found {}", expected, printer_.describe(clash_.found_part)));
      label_origin(clash_.expected_part);
      label_origin(clash_.found_part);
    } else {
      label_origin(clash_.expected_part, "the expected type");
      label_origin(clash_.found_part, "the type that was found");
    }
    if (!explain_extra_field(clash_.found_part, clash_.expected_part)) {
      explain_extra_field(clash_.expected_part, clash_.found_part);
    }
    for (const TypeId part : {clash_.expected_part, clash_.found_part}) explain_shape(part);
    if (types_.resolve(clash_.found) == types_.resolve(clash_.found_part)) advise_on_whole();
  }

  void advise_on_whole() {
    const Overloading expected = class_of(clash_.expected_part);
    const Overloading found = class_of(clash_.found);
    if (types_.as<core::Arrow>(clash_.found) != nullptr) {
      error_.help("this is a function; is an argument missing?");
    } else if (expected == real_class && found == int_class) {
      error_.help("write a real constant with a point, or convert an int with `real`");
    } else if (expected == int_class && found == real_class) {
      error_.help("convert a real to an int with `floor`, `ceil`, `round` or `trunc`");
    }
  }

  /// Names a field of `type` that the record `other` lacks.
  bool explain_extra_field(TypeId type, TypeId other) {
    const auto* record = types_.as<core::RecordType>(other);
    if (record == nullptr || !is_labelled_record(other) || !is_labelled_record(type)) return false;
    const auto* own = types_.as<core::RecordType>(type);
    const FlexibleId flexible = types_.facts(types_.resolve(type)).flexible;
    std::vector<std::string_view> labels;
    for (const core::FieldType& field : record->fields) labels.push_back(field.label);
    for (const auto& field : own != nullptr ? own->fields : types_.facts(flexible).fields) {
      if (field_type(record->fields, field.label).valid()) continue;
      error_.note(fmt::format("only one of the records has the field `{}`", field.label));
      suggest(error_, field.label, labels);
      return true;
    }
    return false;
  }

  void explain_shape(TypeId type) {
    const FlexibleId flexible = types_.facts(types_.resolve(type)).flexible;
    if (!flexible.valid()) return;
    const TypeId shape = types_.facts(types_.family_of(flexible)).shape;
    if (!shape.valid()) return;
    error_.note(fmt::format("another use gives this record the labels of `{}`", show(shape)));
  }

  void explain_equality() {
    error_.captioned(fmt::format("`{}` does not admit equality", show(clash_.culprit)));
    label_origin(clash_.culprit);
    const TypeId culprit = types_.resolve(clash_.culprit);
    const auto* node = types_.as<core::Constructed>(culprit);
    if (const auto* parameter = types_.as<core::Parameter>(culprit)) {
      error_.help(fmt::format("write `'{}` for a type variable that does", parameter->name));
    } else if (class_of(culprit) == real_class) {
      error_.help("compare reals with `Real.==`");
    } else if (node != nullptr) {
      label_user_code(context_, error_, context_.program.tycons[node->tycon].span,
                      "the type is declared here");
    }
  }

  void explain_escaping_variable() {
    error_.captioned(fmt::format("`{}` must stand for every type, but here it is tied to one",
                                 show(clash_.culprit)));
    label_origin(clash_.culprit);
    error_.note("the other type belongs to a value that is not polymorphic in it");
  }

  void explain_escaping_tycon() {
    error_.captioned(fmt::format("`{}` would be used outside of its scope", show(clash_.culprit)));
    const TyconId tycon = types_.as<core::Constructed>(clash_.culprit)->tycon;
    label_user_code(context_, error_, context_.program.tycons[tycon].span,
                    "the type is declared here");
    error_.note("the other type belongs to a value that is older than this declaration");
  }

  Elaboration& context_;
  Types& types_;
  const Clash& clash_;
  Diagnostic& error_;
  TypePrinter printer_;
};

}  // namespace

Diagnostic& report_clash(Elaboration& context, const Environment& scope, const Clash& clash,
                         Span span, std::string message) {
  Diagnostic& error = context.error(span, std::move(message));
  ClashReport(context, scope, clash, error).write();
  return error;
}

Diagnostic* expect_type(Elaboration& context, const Environment& scope, TypeId expected,
                        TypeId found, Span span, const char* message) {
  const std::optional<Clash> clash = unify(context.types, expected, found, span);
  return clash ? &report_clash(context, scope, *clash, span, message) : nullptr;
}

}  // namespace tenon::elaborate

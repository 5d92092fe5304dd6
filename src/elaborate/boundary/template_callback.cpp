#include "elaborate/boundary/template_callback.hpp"

#include <algorithm>

#include "core/macro.hpp"
#include "elaborate/boundary/c_text.hpp"
#include "elaborate/boundary/keeping.hpp"
#include "elaborate/boundary/macro_check.hpp"
#include "elaborate/boundary/prototype.hpp"
#include "elaborate/boundary/template_slots.hpp"
#include "elaborate/boundary/template_types.hpp"
#include "elaborate/names.hpp"
#include "elaborate/phrases/type_expression.hpp"

namespace tenon::elaborate {
namespace {

class CallbackElaborator {
 public:
  CallbackElaborator(TemplateScope& scope, const syntax::TemplateCallback& written)
      : scope_(scope),
        context_(scope.context),
        written_(written),
        is_ada_(scope.declared().is_ada),
        callback_{.name = written.name.text,
                  .span = written.name.span,
                  .origin = scope.origin,
                  .signature = text_of_literal(written.signature)} {}

  core::Callback elaborate() {
    const std::size_t earlier_errors = context_.diagnostics.error_count();
    callback_.parameters = slots(written_.parameters, SlotRole::parameter);
    callback_.results = slots(written_.results, SlotRole::result);
    check_results();
    read_texts();
    if (!is_converted_) {
      check_distinct_names();
      check_callback_signature(context_, callback_);
    } else if (context_.diagnostics.error_count() == earlier_errors) {
      describe_conversions();
    }
    return std::move(callback_);
  }

 private:
  bool has_hole(core::MacroPiece::Kind kind, const std::string& name) const {
    return core::has_hole(written_.signature.text, kind, name);
  }

  std::vector<core::Slot> slots(const std::vector<syntax::TemplateSlot>& written, SlotRole role) {
    std::vector<core::Slot> slots;
    for (const syntax::TemplateSlot& each : written) {
      const TypeId type = elaborate_type(context_, scope_.environment, each.type);
      slots.push_back({each.name.text, type});
      check_slot(each, role);
      if (context_.is_library(each.name.span) || !needs_conversion(context_, each, type, role))
        continue;
      if (is_ada_) refuse_conversion(scope_, each, type, role);
      is_converted_ = !is_ada_;
    }
    return slots;
  }

  void check_slot(const syntax::TemplateSlot& written, SlotRole role) {
    if (role == SlotRole::parameter && written.name.text == "data") {
      context_.error(written.name.span, "in a callback, `data` names the closure")
          .help("give this parameter another name");
    }
    for (const syntax::SlotMarker& marker : written.markers) {
      const auto& [word, span] = marker.word;
      if (is_about_keeping(marker)) {
        context_.error(span, backquoted(word) + " is only for a primitive's parameter");
      } else if (word == "until") {
        context_.error(span, "`until` is only for an export");
      }
    }
  }

  void check_results() {
    const std::vector<syntax::TemplateSlot>& results = written_.results;
    if (is_ada_) {
      if (results.size() < 2) return;
      context_.error(results[1].name.span,
                     "a callback has at most one result, as Ada functions do");
      return;
    }
    const auto is_out_parameter = [&](const syntax::TemplateSlot& result) {
      const std::string& name = result.name.text;
      return name != "data" && (has_hole(core::MacroPiece::Kind::value, name) ||
                                has_hole(core::MacroPiece::Kind::length, name));
    };
    is_converted_ |= results.size() > 1 || std::ranges::any_of(results, is_out_parameter);
  }

  void check_distinct_names() {
    DistinctNames names(context_, "name", "callback");
    for (const syntax::TemplateSlot& slot : written_.parameters) names.add(slot.name);
    for (const syntax::TemplateSlot& slot : written_.results) names.add(slot.name);
  }

  void check_text(const syntax::Literal& text, CTextKind kind) {
    if (!is_ada_) {
      check_c_text(context_, text, kind);
    } else if (text.text.find_first_not_of(' ') == std::string::npos) {
      context_.error(text.span, "this Ada text is empty");
    }
  }

  void read_texts() {
    core::CallbackTexts& texts = callback_.texts;
    if (written_.data) {
      texts.data = text_of_literal(*written_.data);
      check_text(*written_.data, CTextKind::place);
    } else if (has_hole(core::MacroPiece::Kind::value, "data")) {
      texts.data = {"`data`", written_.signature.span};
    }
    const syntax::Outcomes& outcomes = written_.outcomes;
    if (outcomes.shared) {
      context_.error(outcomes.shared->span, "a template has no `failure` to share")
          .help("write the arms here");
    }
    if (outcomes.success) {
      texts.success = text_of_literal(*outcomes.success);
      check_text(*outcomes.success, CTextKind::statements);
    }
    for (const syntax::FailureArm& arm : outcomes.arms) {
      if (!arm.exception) {
        texts.failure = text_of_literal(arm.value);
        check_text(arm.value, CTextKind::statements);
        break;
      }
      if (is_ada_) context_.error(arm.span, "an Ada callback can handle only `_`");
      is_converted_ = !is_ada_;
    }
  }

  void describe_conversions() {
    for (const syntax::TemplateSlot& slot : written_.parameters)
      map_callbacks_in(scope_, slot.type);
    const std::vector<syntax::SlotGroup> parameters{{written_.parameters}};
    const syntax::SlotGroup results{written_.results};
    std::vector<const syntax::Outcomes*> outcomes{&written_.outcomes};
    std::vector<std::string> holes = payload_names(outcomes);
    holes.emplace_back("data");
    const BoundaryScope boundary = scope_.boundary();
    const std::optional<core::Signature> signature =
        elaborate_signature(boundary, {parameters, results, written_.signature}, Caller::c, holes);
    if (!signature) return;
    scope_.agreement.check_signature(*signature);
    const core::Prototype& prototype = signature->prototype;
    const syntax::Outcomes zero{.success = syntax::Literal{.text = "0", .span = prototype.span}};
    if (!prototype.result.is_void()) outcomes.push_back(&zero);
    callback_.outcomes = elaborate_outcomes(boundary, outcomes, *signature);
    callback_.conversions = context_.program.signatures.add(*signature);
    name_parameters_in_texts(prototype);
  }

  /// From here on, the holes are the names of the prototype's parameters.
  void name_parameters_in_texts(const core::Prototype& prototype) {
    core::CallbackTexts& texts = callback_.texts;
    if (without_holes(texts.data.text, prototype).find('`') != std::string::npos) {
      context_.error(texts.data.span,
                     "this text has a hole that names no parameter of the C function");
    }
    texts.data.text = with_holes(texts.data.text, prototype);
    texts.failure.text = with_holes(texts.failure.text, prototype);
    texts.success = {};
  }

  TemplateScope& scope_;
  Elaboration& context_;
  const syntax::TemplateCallback& written_;
  const bool is_ada_;
  core::Callback callback_;
  bool is_converted_ = false;
};

}  // namespace

core::Callback elaborate_callback(TemplateScope& scope, const syntax::TemplateCallback& written) {
  return CallbackElaborator(scope, written).elaborate();
}

}  // namespace tenon::elaborate

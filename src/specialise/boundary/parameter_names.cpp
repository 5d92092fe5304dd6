#include "specialise/boundary/parameter_names.hpp"

namespace tenon::specialise {

ParameterNames::ParameterNames(const core::Program& source, core::ExpressionId lambda,
                               std::size_t position)
    : source_(&source) {
  if (!lambda.valid()) return;
  for (const core::Rule& rule : std::get<core::Lambda>(source.expressions[lambda].form).rules) {
    if (position < rule.patterns.size()) patterns_.push_back(rule.patterns[position]);
  }
}

ParameterNames ParameterNames::field(const std::string& label) const {
  ParameterNames part;
  part.source_ = source_;
  if (!core::is_numeric_label(label)) part.label_ = label;
  for (core::PatternId pattern : patterns_) {
    const auto* bind = std::get_if<core::BindPattern>(&source_->patterns[pattern].form);
    if (bind != nullptr && bind->inner.valid()) pattern = bind->inner;
    const auto* record = std::get_if<core::RecordPattern>(&source_->patterns[pattern].form);
    if (record == nullptr) continue;
    for (const core::FieldPattern& written : record->fields) {
      if (written.label == label) part.patterns_.push_back(written.pattern);
    }
  }
  return part;
}

std::string ParameterNames::name() const {
  if (!label_.empty()) return label_;
  for (const core::PatternId pattern : patterns_) {
    const auto* bind = std::get_if<core::BindPattern>(&source_->patterns[pattern].form);
    if (bind != nullptr) return source_->variables[bind->variable].name;
  }
  return "";
}

}  // namespace tenon::specialise

#include "core/type.hpp"

namespace tenon::core {

bool is_numeric_label(const std::string& label) {
  return label.front() >= '0' && label.front() <= '9';
}

bool label_less(const std::string& left, const std::string& right) {
  const bool numeric = is_numeric_label(left);
  if (numeric != is_numeric_label(right)) return numeric;
  if (numeric && left.size() != right.size()) return left.size() < right.size();
  return left < right;
}

bool is_tuple(const RecordType& record) {
  // The labels are sorted and distinct, so the last one tells.
  const std::size_t count = record.fields.size();
  return count == 0 || (count > 1 && record.fields.back().label == std::to_string(count));
}

}  // namespace tenon::core

#pragma once

#include "bind/mapping.hpp"

namespace tenon::bind {

/// Writes the items for one struct or union. Each value is named after it, as `point_new` is.
class RecordWriter {
 public:
  RecordWriter(const Header& header, const Mapping& mapping, std::size_t record, Names& values);

  std::string types() const;
  /// Between its pointer, `pointer`, and the type that owns one.
  std::string conversions();
  /// What makes one and looks into it. With `is_returned`, ML may get one by value. Appends what
  /// it leaves out to `skipped`.
  std::string contents(bool is_returned, std::vector<Skipped>& skipped);

 private:
  std::string name(const std::string& suffix) { return values_.claim(record_.name + "_" + suffix); }
  std::string storage();
  bool is_packable() const;
  std::string packing();
  std::string reader(const Field& field, bool by_value);
  std::string writer(const Field& field);
  std::string locator(const Field& field);

  const Header& header_;
  const Record& record_;
  std::size_t index_;
  const Mapping& mapping_;
  Names& values_;
  std::string value_;
  std::string handle_;
};

}  // namespace tenon::bind

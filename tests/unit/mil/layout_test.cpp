#include "mil/data/layout.hpp"

#include <doctest/doctest.h>

namespace tenon::mil {
namespace {

struct Types {
  sil::Program program;
  TypeId integer = program.scalar_type(sil::Scalar::int64);
  TypeId byte = program.scalar_type(sil::Scalar::word8);
  Layouts layouts;

  TypeId datatype(const std::vector<std::vector<TypeId>>& constructors, bool flat = false) {
    const TypeId type = program.add_datatype("t");
    program.datatype(type)->flat = flat;
    for (const auto& types : constructors) {
      std::vector<sil::Field> fields;
      for (const TypeId field : types) fields.push_back({"", field});
      program.add_constructor(type, "C", fields);
    }
    return type;
  }

  const TypeLayout& layout(TypeId type) {
    layouts.include(program, {type});
    return layouts[type];
  }

  const RecordLayout& record(TypeId type) { return layouts[layout(type).records.front()]; }
};

TEST_CASE_FIXTURE(Types, "constant constructors make an enumeration, unless the host holds them") {
  CHECK(layout(datatype({{}, {}, {program.unit_type}})).shape == Shape::enumeration);
  const TypeId pinned = datatype({{}, {}});
  program.datatype(pinned)->pinned = true;
  CHECK(layout(pinned).shape == Shape::boxed);
}

TEST_CASE_FIXTURE(Types, "a tuple of units is a unit") {
  CHECK(layout(datatype({{program.unit_type, program.unit_type}})).shape == Shape::unit);
}

TEST_CASE_FIXTURE(Types, "one record needs no tag, and its first constant is null") {
  const TypeId type = datatype({{}, {integer}});
  CHECK_FALSE(layout(type).tagged);
  CHECK(layout(type).null == program.datatype(type)->constructors.front());
  CHECK(layout(datatype({{integer}, {byte}})).tagged);
}

TEST_CASE_FIXTURE(Types, "fields move only to save padding") {
  using Order = std::vector<std::uint32_t>;
  CHECK(record(datatype({{byte, integer}})).storage_order == Order{0, 1});
  CHECK(record(datatype({{byte, integer, byte}})).storage_order == Order{1, 0, 2});
  CHECK(record(datatype({{integer, byte}, {integer}})).storage_order == Order{1, 0});
}

TEST_CASE_FIXTURE(Types, "pointers are seen through flat fields") {
  CHECK_FALSE(record(datatype({{datatype({{integer, byte}}, true)}})).has_pointers);
  CHECK(record(datatype({{datatype({{integer, program.string_type}}, true)}})).has_pointers);
}

TEST_CASE_FIXTURE(Types, "a flat option is a bare pointer only if that is never null") {
  const TypeId pair = datatype({{integer, integer}});
  const TypeId nullable = datatype({{}, {integer}});
  CHECK(layout(datatype({{}, {pair}}, true)).stands_for == pair);
  CHECK_FALSE(layout(datatype({{}, {nullable}}, true)).stands_for.valid());
}

}  // namespace
}  // namespace tenon::mil

#include "sil/layout.hpp"

#include <doctest/doctest.h>

namespace tenon::sil {
namespace {

struct Types {
  Program program;
  TypeId integer = program.scalar_type(Scalar::int64);
  TypeId byte = program.scalar_type(Scalar::word8);
  Layouts layouts;

  TypeId datatype(const std::vector<std::vector<TypeId>>& constructors, bool flat = false) {
    const TypeId type = program.add_datatype("t");
    program.datatype(type)->flat = flat;
    for (const auto& types : constructors) {
      std::vector<Field> fields;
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

TEST_CASE_FIXTURE(Types, "sizes count padding, and leave units out") {
  const auto size_of = [&](const std::vector<TypeId>& types) {
    std::vector<Field> fields;
    for (const TypeId type : types) fields.push_back({"", type});
    return layouts.size_of_fields(program, fields);
  };
  CHECK(size_of({byte, byte, program.unit_type}) == 2);
  CHECK(size_of({byte, integer, byte}) == 16);
  CHECK(size_of({datatype({{integer, integer}})}) == 8);
  CHECK(size_of({datatype({{integer, integer}}, true), integer}) == 24);
  CHECK(heap_size(16) == 16);
  CHECK(heap_size(17) == 32);
}

TEST_CASE_FIXTURE(Types, "a type that is made flat has the extent that was foretold") {
  const FieldExtents actual = [&](ConstructorId constructor, std::uint32_t index) {
    return layouts[program.constructors[constructor].fields[index].type].extent;
  };
  const std::pair<TypeId, std::size_t> cases[] = {{datatype({{}, {integer}}), 16},
                                                  {datatype({{}, {byte}}), 8},
                                                  {datatype({{}, {program.string_type}}), 8},
                                                  {datatype({{integer, byte}, {byte}}), 16},
                                                  {datatype({{byte, byte, byte}}), 3}};
  for (const auto& each : cases) {
    const TypeId type = each.first;
    CHECK(layout(type).shape == Shape::boxed);
    CHECK(layouts.extent_if_flat(program, type, actual).size == each.second);
    program.datatype(type)->flat = true;
    layouts.update(program, type);
    CHECK(layouts[type].shape == Shape::flat);
    CHECK(layouts[type].extent.size == each.second);
  }
}

TEST_CASE_FIXTURE(Types, "a record's size follows the extents that are supposed for its fields") {
  const FieldExtents three_words = [](ConstructorId, std::uint32_t) { return Extent{24, 8}; };
  const ConstructorId untagged = layout(datatype({{}, {integer}})).records.front();
  const ConstructorId tagged = layout(datatype({{integer}, {integer}})).records.front();
  CHECK(layouts.record_size(program, untagged, three_words) == 24);
  CHECK(layouts.record_size(program, tagged, three_words) == 32);
}

}  // namespace
}  // namespace tenon::sil

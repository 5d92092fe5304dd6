#include "sil/check.hpp"

#include <doctest/doctest.h>

#include "sil/check_forms.hpp"
#include "support/internal_error.hpp"

namespace {

using namespace tenon::sil;

/// `fun pick flag = if flag then (1, 2) else raise ...`, for each test to break.
struct Sample {
  Sample() {
    const TypeId pair = program.add_datatype("pair");
    const ConstructorId make = program.add_constructor(pair, "pair", {{"", number}, {"", number}});
    const ValueId flag = program.add_local(program.bool_type, "flag");
    built = program.add_local(pair, "built");
    const ValueId one = program.integer_constant(number, 1);
    Function function{.name = "pick", .results = {pair}};
    function.add({{flag}, {}, {Match{{{program.true_constructor, yes}}, no}, {flag}}});
    function.add({{}, {{{built}, Construct{make}, {one, one}}}, {Return{}, {built}}});
    function.add({});
    pick = program.functions.add(std::move(function));
    program.main = program.functions.add({.name = "main", .blocks = {{{}, {}, {Return{}}}}});
  }

  Block& block(BlockId id) { return program.functions[pick][id]; }

  bool complains(const std::string& text, void (*checker)(const Program&) = check) const {
    try {
      checker(program);
    } catch (const tenon::InternalError& error) {
      return std::string(error.what()).find(text) != std::string::npos;
    }
    return false;
  }

  Program program;
  const TypeId number = program.scalar_type(Scalar::int64);
  const BlockId yes{1};
  const BlockId no{2};
  FunctionId pick;
  ValueId built;
};

}  // namespace

TEST_CASE_FIXTURE(Sample, "the SIL checker accepts a well-formed program") {
  CHECK_NOTHROW(check(program));
}

TEST_CASE_FIXTURE(Sample, "a type error names the function and shows the statement") {
  block(yes).statements[0].operands[1] = program.string_constant("two");
  CHECK(complains("function pick.0: L1: `built."));
  CHECK(complains("new pair (1, \"two\")`: the operands have types (int64, string)"));
}

TEST_CASE_FIXTURE(Sample, "a definition must dominate its uses") {
  block(no).exit = {Return{}, {built}};
  CHECK(complains("has no definition that dominates this use"));
}

TEST_CASE_FIXTURE(Sample, "a local is defined once") {
  block(no).statements = block(yes).statements;
  CHECK(complains("is already defined"));
}

TEST_CASE_FIXTURE(Sample, "only jumps share a target") {
  block(no).exit = {Jump{yes}};
  CHECK(complains("only jumps may share a target"));
}

TEST_CASE_FIXTURE(Sample, "a block names only a handler that is installed") {
  block(yes).handler = no;
  CHECK(complains("outside its handler's body"));
}

TEST_CASE_FIXTURE(Sample, "a flat datatype does not contain itself") {
  const TypeId pair = program.type_of(built);
  program.datatype(pair)->flat = true;
  program.add_constructor(pair, "again", {{"", pair}});
  CHECK(complains("flat and contains itself"));
}

TEST_CASE_FIXTURE(Sample, "the back end gets no cycle of tail calls") {
  const ValueId ignored = program.copy_local(built);
  program.functions[program.main][entry_block].statements.push_back(
      {{ignored}, Call{pick}, {program.bool_constant(true)}});
  CHECK_NOTHROW(check_first_order(program));
  block(no).exit = {TailCall{pick}, {program.bool_constant(true)}};
  CHECK(complains("cycle of tail calls", check_first_order));
}

TEST_CASE_FIXTURE(Sample, "a claim about the program's form is checked") {
  const auto claim_all = [](const Program& sample) {
    check_forms(sample, final_forms.with({Form::immutable_fields}));
  };
  CHECK_NOTHROW(claim_all(program));
  const auto add = [&](TypeId type, Operation operation) {
    block(no).statements.push_back({{program.add_local(type)}, operation});
  };
  SUBCASE("higher order") {
    add(program.closure_type({program.bool_type}, {program.type_of(built)}), MakeClosure{pick});
    CHECK(complains("is left", claim_all));
  }
  SUBCASE("lazy") {
    add(program.types.add(SuspensionType{"later", number}), Reserve{});
    CHECK(complains("is left", claim_all));
  }
  SUBCASE("mutable fields") {
    add(program.ref_type(number), LocalRef{});
    CHECK(complains("fields must still be immutable", claim_all));
  }
  CHECK_NOTHROW(check_forms(program, {Form::no_tail_cycles}));
}

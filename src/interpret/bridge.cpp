#include "interpret/bridge.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "interpret/cells.hpp"
#include "interpret/primitives/native.hpp"
#include "sil/builder.hpp"
#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"

namespace tenon::interpret {
namespace {

using sil::Builder;
using sil::TypeId;
using sil::ValueId;
using sil::Values;

/// The C that stands before a word to make it a value, and before a value to make it a word.
struct Conversion {
  const char* from_word;
  const char* to_word;
};

Conversion conversion_for(const sil::Program& program, TypeId type) {
  if (type == program.bool_type) return {"", "(tn_word64)"};
  const auto* scalar = std::get_if<sil::Scalar>(&program.types[type]);
  if (scalar == nullptr) return {"(void *)(size_t)", "(size_t)"};
  if (*scalar == sil::Scalar::real64) return {"tn_double_from_bits", "tn_double_bits"};
  if (*scalar == sil::Scalar::real32) return {"tn_float_from_bits", "tn_float_bits"};
  return {"", *scalar == sil::Scalar::character ? "(unsigned char)" : "(tn_word64)"};
}

class BridgeWriter {
 public:
  explicit BridgeWriter(const sil::Program& program)
      : source_(program),
        bridge_(program),
        cells_(bridge_),
        int_type_(program.scalar_type(sil::Scalar::int32)) {
    for (sil::Function& function : bridge_.functions) function.blocks.clear();
    bridge_.datatype(bridge_.exn_type)->constructors.clear();
    interrupted_ = bridge_.add_constructor(bridge_.exn_type, "Interrupted", {});
    template_ = bridge_.templates.add({.name = "Bridge"});
    bridge_.uncaught = {};
    bridge_.component.emplace();
  }

  sil::Program write(const std::vector<const sil::Statement*>& calls) {
    for (const sil::Statement* call : calls) add_export(*call);
    for (const sil::CallbackId callback : bridge_.callbacks.ids()) replace_callback(callback);
    add_services();
    for (sil::Function& function : bridge_.functions) {
      if (!function.removed()) sil::remove_unreachable_blocks(function);
    }
    return std::move(bridge_);
  }

 private:
  ValueId number(std::size_t value) {
    return bridge_.integer_constant(int_type_, std::int64_t(value));
  }

  sil::CallPrimitive add_primitive(std::vector<sil::Slot> parameters,
                                   std::vector<sil::Slot> results, std::string text) {
    return {bridge_.primitives.add({.name = "exchange",
                                    .origin = template_,
                                    .parameters = std::move(parameters),
                                    .results = std::move(results),
                                    .text = {std::move(text)}})};
  }

  std::string word_at(std::size_t index) {
    words_ = std::max(words_, index + 1);
    return fmt::format("{}[{}]", bridge_symbol::values, index);
  }

  ValueId load(Builder& code, std::size_t index, TypeId type) {
    return cells_.unpack(code, load_word(code, index, cells_.packed_type(type)), type);
  }

  ValueId load_word(Builder& code, std::size_t index, TypeId type) {
    const char* convert = conversion_for(bridge_, type).from_word;
    const std::string text = fmt::format("`r` = {}({});", convert, word_at(index));
    return code.compute(type, add_primitive({}, {{"r", type}}, text), {});
  }

  void store(Builder& code, std::size_t index, ValueId unpacked) {
    const ValueId value = cells_.pack(code, unpacked);
    const TypeId type = bridge_.type_of(value);
    const char* convert = conversion_for(bridge_, type).to_word;
    const std::string text = fmt::format("{} = {}(`x`);", word_at(index), convert);
    code.emit({}, add_primitive({{"x", type}}, {}, text), {value});
  }

  Values load_all(Builder& code, const std::vector<TypeId>& types) {
    Values values;
    for (const TypeId type : types) values.push_back(load(code, values.size(), type));
    return values;
  }

  void store_all(Builder& code, const Values& values) {
    for (std::size_t index = 0; index < values.size(); ++index) store(code, index, values[index]);
  }

  Values copy_locals(const Values& originals) {
    Values copies;
    for (const ValueId original : originals) copies.push_back(bridge_.copy_local(original));
    return copies;
  }

  void add_export(const sil::Statement& call) {
    const sil::PrimitiveId primitive = std::get<sil::CallPrimitive>(call.operation).primitive;
    const std::string name = export_name(source_, call);
    Builder code(bridge_, {.name = "do_" + name, .results = {int_type_}}, {});
    Values packed;
    Values operands;
    for (const TypeId type : bridge_.types_of(call.operands)) {
      packed.push_back(load_word(code, packed.size(), cells_.packed_type(type)));
      operands.push_back(cells_.unpack(code, packed.back(), type));
    }
    const auto give_back_arrays = [&] {
      for (std::size_t index = 0; index < operands.size(); ++index) {
        cells_.write_back(code, operands[index], packed[index]);
      }
    };
    const sil::BlockId handler = code.add_block({bridge_.add_local(bridge_.exn_type)});
    const Values results = copy_locals(call.results);
    const sil::BlockId done = code.add_block();
    code.set_handler(handler);
    const sil::BlockId body = code.add_block();
    code.set_handler({});
    code.exit(sil::Handle{body, handler});

    code.enter(body);
    code.emit(results, sil::CallPrimitive{primitive}, operands);
    code.exit(sil::Jump{done});
    code.enter(done);
    give_back_arrays();
    store_all(code, results);
    code.exit(sil::Return{}, {number(bridge_returned)});
    code.enter(handler);
    const ValueId exception = code.block().parameters.front();
    give_back_arrays();
    report_exception(code, exception, source_.primitives[primitive]);
    bridge_.component->exports.push_back(
        {.c_name = name, .results = {{"outcome", int_type_}}, .function = code.id()});
  }

  void report_exception(Builder& code, ValueId exception, const sil::Primitive& primitive) {
    Builder chooser = code;
    sil::Match match{.otherwise = code.add_block()};
    for (const sil::RaisedException& raised : primitive.raises) {
      auto& known = bridge_.datatype(bridge_.exn_type)->constructors;
      if (std::count(known.begin(), known.end(), raised.constructor) == 0) {
        known.push_back(raised.constructor);
      }
      const std::size_t outcome = bridge_raised + match.arms.size();
      match.arms.push_back(code.add_arm(raised.constructor));
      code.enter(match.arms.back().target);
      store_all(code, Values(code.block().parameters));
      code.exit(sil::Return{}, {number(outcome)});
    }
    code.enter(match.otherwise);
    code.exit(sil::Return{}, {number(bridge_interrupted)});
    chooser.exit(std::move(match), {exception});
  }

  void replace_callback(sil::CallbackId id) {
    const sil::Function& original = source_.functions[source_.callbacks[id].invoke];
    // C only passes the boxed closure along, and must not learn of the types inside.
    const TypeId box = source_.type_of(original.parameters().front());
    bridge_.constructors[bridge_.sole_constructor(box)].fields = {{"hidden", int_type_}};

    const Values parameters = copy_locals(original.parameters());
    Builder code(bridge_, {.name = original.name, .results = original.results}, parameters);
    store_all(code, parameters);
    const std::string text = fmt::format("`raised` = {}({}, {});", bridge_symbol::call_back,
                                         bridge_symbol::caller, id.index);
    const ValueId raised =
        code.compute(int_type_, add_primitive({}, {{"raised", int_type_}}, text), {});
    const sil::BlockId success = code.add_block();
    const sil::BlockId failure = code.add_block();
    code.exit(sil::Switch{{{0, success}}, failure}, {raised});
    code.enter(success);
    code.exit(sil::Return{}, load_all(code, original.results));
    code.enter(failure);
    code.exit(sil::Raise{}, {bridge_.data_constant(interrupted_)});
    bridge_.callbacks[id].invoke = code.id();
  }

  void add_services() {
    // The template's `code` is written only if one of its primitives is called.
    Builder main(bridge_, {.name = "main"}, {});
    store(main, 0, number(0));
    main.exit(sil::Return{});
    bridge_.main = main.id();

    Builder describe(bridge_, {.name = "describe", .results = {bridge_.string_type}},
                     {bridge_.add_local(bridge_.exn_type)});
    describe.exit(sil::Return{}, {bridge_.string_constant("a callback failed")});
    bridge_.component->describe = describe.id();

    bridge_.templates[template_].code = {
        {fmt::format("tn_word64 {}[{}];", bridge_symbol::values, words_)},
        {fmt::format("int (*{})(void *, int);", bridge_symbol::call_back)},
        {fmt::format("void *{};", bridge_symbol::caller)}};
  }

  const sil::Program& source_;
  sil::Program bridge_;
  Cells cells_;
  TypeId int_type_;
  sil::ConstructorId interrupted_;
  core::TemplateId template_;
  /// How long the array of words must be.
  std::size_t words_ = 0;
};

}  // namespace

std::vector<const sil::Statement*> foreign_calls(const sil::Program& program,
                                                 const Sources& sources) {
  const Natives natives = find_natives(program, sources);
  std::vector<const sil::Statement*> calls;
  std::set<std::string> names;
  sil::for_each_primitive_call(program, [&](const sil::Statement& statement, sil::PrimitiveId id) {
    const bool is_native = natives[id] != nullptr && !compares_foreign_values(program, statement);
    if (!is_native && names.insert(export_name(program, statement)).second) {
      calls.push_back(&statement);
    }
  });
  return calls;
}

std::string export_name(const sil::Program& program, const sil::Statement& statement) {
  if (compares_foreign_values(program, statement)) {
    return fmt::format("tenon_equal_{}", program.type_of(statement.operands.front()).index);
  }
  const sil::PrimitiveId primitive = std::get<sil::CallPrimitive>(statement.operation).primitive;
  return fmt::format("tenon_primitive_{}", primitive.index);
}

sil::Program make_bridge(const sil::Program& program,
                         const std::vector<const sil::Statement*>& calls) {
  return BridgeWriter(program).write(calls);
}

}  // namespace tenon::interpret

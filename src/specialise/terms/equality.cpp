#include "specialise/terms/equality.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace tenon::specialise {
namespace {

using core::Intrinsic;

/// About the size of an equality function, in expressions.
constexpr std::size_t smallest_comparison = 20;

/// Absent where the parts of the values must be compared.
std::optional<Intrinsic> primitive_equality(Specialisation& context, MonoId type) {
  const core::Builtins& builtins = context.source.builtins;
  const MonoTypes& types = context.types;
  if (types.definition<core::Scalar>(type) != nullptr) return Intrinsic::equal;
  if (types.definition<core::ForeignType>(type) != nullptr) return Intrinsic::identical;
  if (types.is(type, builtins.ref) || types.is(type, builtins.array)) return Intrinsic::identical;
  if (context.layouts.of(type) == context.target.string_type) return Intrinsic::equal;
  return std::nullopt;
}

sil::FunctionId equality_function(Specialisation& context, MonoId type) {
  sil::FunctionId& function = context.equalities[type];
  if (function.valid()) return function;
  sil::Program& target = context.target;
  const sil::TypeId layout = context.layouts.of(type);
  sil::Function heading{.name = context.names.of(type) + "_equal", .results = {target.bool_type}};
  const core::TyconId tycon = context.types[type].tycon;
  if (tycon.valid()) heading.span = context.source.tycons[tycon].span;
  Values parameters{target.add_local(layout, "left"), target.add_local(layout, "right")};
  function = sil::Builder(target, std::move(heading), std::move(parameters)).id();
  context.pending_equalities.push_back(type);
  return function;
}

/// Absent unless `value` is a constructor without fields.
sil::ConstructorId bare_constructor(const sil::Program& target, sil::ValueId value) {
  const auto* constant = std::get_if<sil::DataConstant>(&target.values[value].form);
  return constant != nullptr && constant->fields.empty() ? constant->constructor
                                                         : sil::ConstructorId();
}

/// Goes on, with its fields, where `value` was made by `constructor`. Otherwise delivers `false`.
Values expect(Body& body, sil::ValueId value, sil::ConstructorId constructor,
              Destination destination) {
  sil::Program& target = body.context.target;
  sil::Builder& code = body.code;
  const sil::MatchArm arm = code.add_arm(constructor);
  const bool has_others = !target.sole_constructor(target.type_of(value)).valid();
  const sil::BlockId otherwise = has_others ? code.add_block() : sil::BlockId();
  code.exit(sil::Match{{arm}, otherwise}, {value});
  if (has_others) {
    code.enter(otherwise);
    code.deliver(target.bool_constant(false), destination);
  }
  code.enter(arm.target);
  return code.block().parameters;
}

/// Goes on where the two are equal, and otherwise returns `false`.
void require_equal(Body& body, MonoId type, sil::ValueId left, sil::ValueId right) {
  Edges equal;
  Edges unequal;
  compare(body, type, left, right, {&equal, &unequal});
  body.code.join(unequal);
  body.code.deliver(body.context.target.bool_constant(false), {});
  body.code.join(equal);
}

/// A field of the type `owner` itself comes last, so that a list is compared by a loop.
void compare_fields(Body& body, MonoId owner, const std::vector<MonoId>& types, const Values& left,
                    const Values& right) {
  if (types.empty()) return body.code.deliver(body.context.target.bool_constant(true), {});
  std::vector<std::size_t> order(types.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_partition(order.begin(), order.end(),
                        [&](std::size_t index) { return types[index] != owner; });
  const std::size_t last = order.back();
  order.pop_back();
  for (const std::size_t index : order)
    require_equal(body, types[index], left[index], right[index]);
  compare(body, types[last], left[last], right[last], {});
}

void compare_datatypes(Body& body, MonoId type, sil::ValueId left, sil::ValueId right) {
  Layouts& layouts = body.context.layouts;
  sil::Match match;
  for (const auto constructor : body.context.types.definition<core::Datatype>(type)->constructors) {
    const Variant& variant = layouts.variant(type, constructor);
    match.arms.push_back(body.code.add_arm(variant.constructor));
    body.code.enter(match.arms.back().target);
    const Values left_fields = body.code.block().parameters;
    const Values right_fields = expect(body, right, variant.constructor, {});
    compare_fields(body, type, layouts.field_types(variant), left_fields, right_fields);
  }
  body.code.enter(sil::entry_block);
  body.code.exit(std::move(match), {left});
}

void compare_vectors(Body& body, MonoId element, sil::ValueId left, sil::ValueId right) {
  Specialisation& context = body.context;
  sil::Program& target = context.target;
  sil::Builder& code = body.code;
  const sil::TypeId number = target.scalar_type(target.default_int);
  const sil::ValueId length = code.intrinsic(number, Intrinsic::vector_length, {left});
  target.values[length].name = "length";
  const sil::ValueId other_length = code.intrinsic(number, Intrinsic::vector_length, {right});
  const auto int_tycon = context.source.builtins.scalars[static_cast<int>(target.default_int)];
  require_equal(body, context.types.constant(int_tycon), length, other_length);

  const sil::ValueId index = target.add_local(number, "index");
  const sil::BlockId loop = code.add_block({index});
  code.exit(sil::Jump{loop}, {target.integer_constant(number, 0)});
  code.enter(loop);
  Edges more;
  Edges done;
  code.deliver(code.intrinsic(target.bool_type, Intrinsic::less, {index, length}), {&more, &done});
  code.join(done);
  code.deliver(target.bool_constant(true), {});

  code.join(more);
  const sil::TypeId layout = context.layouts.of(element);
  const sil::ValueId first = code.intrinsic(layout, Intrinsic::vector_get, {left, index});
  const sil::ValueId second = code.intrinsic(layout, Intrinsic::vector_get, {right, index});
  require_equal(body, element, first, second);
  const sil::ValueId one = target.integer_constant(number, 1);
  code.exit(sil::Jump{loop}, {code.intrinsic(number, Intrinsic::add_exact, {index, one})});
}

/// Whether the type is laid out as a C enumeration. With two constructors, a match is as short.
bool is_enumeration(const sil::Program& target, sil::TypeId type) {
  const sil::Datatype& data = *target.datatype(type);
  const auto is_bare = [&](sil::ConstructorId id) {
    return target.constructors[id].fields.empty();
  };
  return !data.pinned && data.constructors.size() > 2 &&
         std::all_of(data.constructors.begin(), data.constructors.end(), is_bare);
}

void write_equality(Specialisation& context, MonoId type) {
  Body body{context, context.top_level, sil::Builder(context.target, context.equalities[type])};
  const sil::ValueId left = body.code.function().parameters()[0];
  const sil::ValueId right = body.code.function().parameters()[1];
  const Mono& mono = context.types[type];
  context.work_on(body.code.function().span);
  context.code_size.spend(smallest_comparison);
  if (mono.kind == Mono::Kind::record) {
    const Values left_fields = body.fields({type, left});
    compare_fields(body, type, mono.parts, left_fields, body.fields({type, right}));
  } else if (mono.tycon == context.source.builtins.vector) {
    compare_vectors(body, mono.parts[0], left, right);
  } else if (is_enumeration(context.target, context.layouts.of(type))) {
    const sil::TypeId truth = context.target.bool_type;
    body.code.deliver(body.code.intrinsic(truth, Intrinsic::identical, {left, right}), {});
  } else {
    compare_datatypes(body, type, left, right);
  }
}

}  // namespace

void compare(Body& body, MonoId type, sil::ValueId left, sil::ValueId right,
             Destination destination) {
  sil::Program& target = body.context.target;
  sil::Builder& code = body.code;
  if (type == body.context.types.unit()) {
    return code.deliver(target.bool_constant(true), destination);
  }
  if (const auto intrinsic = primitive_equality(body.context, type)) {
    return code.deliver(code.intrinsic(target.bool_type, *intrinsic, {left, right}), destination);
  }
  if (bare_constructor(target, left).valid()) std::swap(left, right);
  if (const sil::ConstructorId constant = bare_constructor(target, right); constant.valid()) {
    expect(body, left, constant, destination);
    return code.deliver(target.bool_constant(true), destination);
  }
  code.call(equality_function(body.context, type), {left, right}, destination);
}

void finish_equalities(Specialisation& context) {
  while (!context.pending_equalities.empty()) {
    const MonoId type = context.pending_equalities.back();
    context.pending_equalities.pop_back();
    const sil::Datatype* data = context.target.datatype(context.layouts.of(type));
    if (data == nullptr || !data->constructors.empty()) write_equality(context, type);
  }
}

}  // namespace tenon::specialise

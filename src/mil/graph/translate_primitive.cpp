#include <algorithm>

#include "core/intrinsic_forms.hpp"
#include "mil/expressions.hpp"
#include "mil/graph/translate.hpp"

namespace tenon::mil {
namespace {

using sil::Intrinsic;

std::string hint_for(Intrinsic intrinsic) {
  using enum Intrinsic;
  switch (core::plain_form(intrinsic)) {
    case add:
      return "sum";
    case subtract:
      return "difference";
    case multiply:
      return "product";
    case div:
    case quot:
    case divide:
      return "quotient";
    case mod:
    case rem:
      return "rest";
    case negate:
      return "negated";
    case absolute:
      return "magnitude";
    case bit_and:
    case bit_or:
    case bit_xor:
    case bit_not:
    case shift_left:
    case shift_right:
    case shift_right_signed:
      return "bits";
    case ref_new:
      return "cell";
    case ref_get:
      return "contents";
    case array_new:
      return "items";
    case array_length:
    case vector_length:
      return "length";
    case array_get:
    case vector_get:
      return "element";
    default:
      return {};
  }
}

std::string hint_for(const sil::Primitive& primitive, std::size_t result) {
  if (primitive.intrinsic) return hint_for(*primitive.intrinsic);
  for (const sil::Slot& slot : primitive.results) {
    if (slot.passing == sil::Passing::optional_string && result-- == 0) return "present";
    if (result-- > 0) continue;
    const bool says_nothing = slot.name == "r" || primitive.constant;
    return says_nothing ? primitive.name : slot.name;
  }
  return {};
}

/// Whether `==` on the target compares values of this type as ML's `=` does.
bool compares_directly(const Lowering& context, TypeId type) {
  if (context.layouts()[type].shape == Shape::enumeration) return true;
  const auto* scalar = std::get_if<sil::Scalar>(&context.source().types[type]);
  return scalar != nullptr && *scalar != sil::Scalar::intinf && !core::is_real(*scalar);
}

class PrimitiveCall {
 public:
  PrimitiveCall(GraphBuilder& builder, PrimitiveId id, const sil::Statement& statement)
      : builder_(builder),
        context_(builder.context()),
        id_(id),
        fatal_(std::get<sil::CallPrimitive>(statement.operation).fatal),
        primitive_(context_.source().primitives[id]),
        operands_(statement.operands),
        results_(statement.results) {}

  void translate() {
    if (primitive_.intrinsic && translate_without_text(*primitive_.intrinsic)) return;
    if (context_.usage(id_).is_expression) {
      Expression call{Primitive{id_}, context_.type_of(results_[0]), arguments()};
      builder_.define(results_[0], std::move(call), hint_for(primitive_, 0));
    } else {
      add_macro();
    }
    if (context_.usage(id_).may_call_back) builder_.test_pending();
  }

 private:
  /// Where MIL itself can say what an intrinsic does, later passes see through it.
  bool translate_without_text(Intrinsic intrinsic) {
    switch (intrinsic) {
      case Intrinsic::ref_get:
      case Intrinsic::ref_set:
        return access_cell();
      case Intrinsic::convert:
      case Intrinsic::retype:
      case Intrinsic::array_freeze:
        if (context_.type_of(operands_[0]) != context_.type_of(results_[0])) return false;
        builder_.define(results_[0], builder_.operand(operands_[0]));
        return true;
      case Intrinsic::equal:
      case Intrinsic::identical:
        if (!compares_directly(context_, context_.type_of(operands_[0]))) return false;
        builder_.define(results_[0],
                        {Equal{}, context_.source().bool_type, builder_.operands(operands_)});
        return true;
      default:
        return false;
    }
  }

  bool access_cell() {
    std::optional<Expression> cell = builder_.cell_of(operands_[0]);
    if (!cell) return false;
    if (results_.empty()) {
      builder_.add(Assign{std::move(*cell), builder_.operand(operands_[1])});
    } else {
      const std::string& name = context_.source().values[operands_[0]].name;
      builder_.define(results_[0], std::move(*cell), name.empty() ? "contents" : "old_" + name);
    }
    return true;
  }

  std::vector<Expression> arguments() {
    std::vector<Expression> arguments = builder_.operands(operands_);
    const std::vector<Freedom>& freedoms = context_.usage(id_).arguments;
    for (std::size_t index = 0; index < arguments.size(); ++index) {
      Expression& argument = arguments[index];
      if (freedoms[index] == Freedom::unused) argument = {Zero{}, argument.type};
      if (freedoms[index] != Freedom::copy) continue;
      const VariableId copy = builder_.temporary(argument.type, "copy", Storage::variable);
      builder_.assign(copy, std::exchange(argument, builder_.graph().read(copy)));
    }
    return arguments;
  }

  void add_macro() {
    Macro macro{id_, arguments()};
    for (const ValueId result : results_) {
      const VariableId variable = builder_.variable(result);
      builder_.graph().variables[variable].hint = hint_for(primitive_, macro.results.size());
      macro.results.push_back(variable);
    }
    std::vector<Expression> exceptions;
    for (const sil::RaisedException& raised : primitive_.raises) {
      exceptions.push_back(build_exception(raised.constructor, macro.raises.emplace_back()));
    }
    if (builder_.has_handler() && !fatal_ && !exceptions.empty()) {
      return add_handled_macro(std::move(macro), std::move(exceptions));
    }
    for (std::size_t index = 0; index < exceptions.size(); ++index) {
      macro.raises[index].body = leave_with(std::move(exceptions[index]));
    }
    builder_.add(std::move(macro));
  }

  Body leave_with(Expression exception) const {
    if (!fatal_) return {{Raise{std::move(exception)}}};
    Expression report{Call{context_.source().uncaught}, TypeId(), {std::move(exception)}};
    return {{Evaluate{std::move(report)}}, {Propagate{}}};
  }

  Expression build_exception(ConstructorId constructor, Continuation& continuation) {
    std::vector<Expression> fields;
    for (const sil::Field& field : context_.source().constructors[constructor].fields) {
      const bool is_text = field.type == context_.source().string_type;
      continuation.argument =
          builder_.temporary(field.type, is_text ? "message" : "detail", Storage::variable);
      fields.push_back(builder_.graph().read(continuation.argument));
    }
    return context_.construct(constructor, std::move(fields));
  }

  void add_handled_macro(Macro macro, std::vector<Expression> exceptions) {
    builder_.add(std::move(macro));
    std::vector<BlockId> targets(exceptions.size() + 1);
    for (BlockId& target : targets) target = builder_.graph().add_block();
    builder_.finish({ExitKind::macro, {}, targets});
    for (std::size_t index = 0; index < exceptions.size(); ++index) {
      builder_.enter(targets[index + 1]);
      builder_.raise(std::move(exceptions[index]));
    }
    builder_.enter(targets.front());
  }

  GraphBuilder& builder_;
  Lowering& context_;
  PrimitiveId id_;
  bool fatal_;
  const sil::Primitive& primitive_;
  const std::vector<ValueId>& operands_;
  const std::vector<ValueId>& results_;
};

}  // namespace

void translate_primitive(GraphBuilder& builder, PrimitiveId primitive,
                         const sil::Statement& statement) {
  const std::vector<PrimitiveId>& parts = builder.context().parts_of_primitive(primitive);
  if (parts.empty()) return PrimitiveCall(builder, primitive, statement).translate();
  for (std::size_t index = 0; index < parts.size(); ++index) {
    sil::Statement part = statement;
    part.results = {statement.results[index]};
    PrimitiveCall(builder, parts[index], part).translate();
  }
}

}  // namespace tenon::mil

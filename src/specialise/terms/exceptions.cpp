#include "specialise/terms/exceptions.hpp"

namespace tenon::specialise {
namespace {

sil::TypeId stamp_type(sil::Program& target) {
  return target.ref_type(target.unit_type);
}

void add_constructor(Specialisation& context, Scope& scope, core::ExceptionId id,
                     ExceptionInstance& instance) {
  sil::Program& target = context.target;
  const core::Exception& declared = context.source.exceptions[id];
  std::vector<sil::Field> fields;
  bool has_text = false;
  if (declared.argument.valid()) {
    instance.argument = context.types.instantiate(declared.argument, scope.substitution);
    has_text = context.types.is(instance.argument, context.source.builtins.string) &&
               (declared.from_template || id == context.source.builtins.fail);
    fields.push_back({has_text ? "message" : "", context.layouts.of(instance.argument)});
  }
  if (instance.stamp.valid()) fields.push_back({"stamp", stamp_type(target)});
  instance.constructor = target.add_constructor(target.exn_type, declared.name, std::move(fields));
  if (has_text) context.text_exceptions.push_back(instance.constructor);
  if (!has_text && instance.argument.valid() && declared.span.file.valid() &&
      !context.in_basis(declared.span)) {
    context.users_payloads.emplace_back(instance.constructor, instance.argument);
  }
}

void write_name_reader(sil::Program& target, sil::Builder code) {
  sil::Match match;
  for (const sil::ConstructorId exception : target.datatype(target.exn_type)->constructors) {
    match.arms.push_back(code.add_arm(exception));
    code.enter(match.arms.back().target);
    code.deliver(target.string_constant(target.constructors[exception].name), {});
  }
  code.enter(sil::entry_block);
  code.exit(std::move(match), code.function().parameters());
}

void write_text_reader(Specialisation& context, sil::Builder code) {
  sil::Match match;
  for (const sil::ConstructorId exception : context.text_exceptions) {
    match.arms.push_back(code.add_arm(exception));
    code.enter(match.arms.back().target);
    code.deliver(code.block().parameters.front(), {});
  }
  match.otherwise = code.add_block();
  code.enter(match.otherwise);
  code.deliver(context.target.string_constant(""), {});
  code.enter(sil::entry_block);
  code.exit(std::move(match), code.function().parameters());
}

}  // namespace

void declare_exception(Body& body, core::ExceptionId exception) {
  ExceptionInstance& instance = body.scope.exceptions[exception];
  if (!body.repeats) return;
  sil::Program& target = body.context.target;
  instance.stamp = body.code.intrinsic(stamp_type(target), core::Intrinsic::ref_new, {body.unit()});
  target.values[instance.stamp].name = body.context.source.exceptions[exception].name + "_stamp";
}

const ExceptionInstance& find_exception(Specialisation& context, Scope& scope,
                                        core::ExceptionId exception) {
  Scope* owner = &scope;
  while (owner->outer != nullptr && !owner->exceptions.contains(exception)) owner = owner->outer;
  ExceptionInstance& instance = owner->exceptions[exception];
  if (!instance.constructor.valid()) add_constructor(context, *owner, exception, instance);
  return instance;
}

sil::ValueId make_exception(Body& body, core::ExceptionId exception, sil::ValueId argument) {
  const ExceptionInstance& instance = find_exception(body.context, body.scope, exception);
  Values fields;
  if (argument.valid()) fields.push_back(argument);
  if (instance.stamp.valid()) fields.push_back(instance.stamp);
  return body.code.construct(instance.constructor, std::move(fields));
}

sil::FunctionId exception_reader(Specialisation& context, core::Intrinsic intrinsic) {
  sil::Program& target = context.target;
  sil::FunctionId& reader = context.exception_readers[intrinsic];
  if (!reader.valid()) {
    const sil::Function heading{.name = std::string(core::name_of(intrinsic)),
                                .results = {target.string_type}};
    reader = sil::Builder(target, heading, {target.add_local(target.exn_type, "exception")}).id();
  }
  return reader;
}

void finish_exception_readers(Specialisation& context) {
  for (const auto& [intrinsic, function] : context.exception_readers) {
    const sil::Builder code(context.target, function);
    if (intrinsic == core::Intrinsic::exception_name) write_name_reader(context.target, code);
    if (intrinsic == core::Intrinsic::exception_text) write_text_reader(context, code);
  }
}

}  // namespace tenon::specialise

#include "specialise/specialise.hpp"

#include "sil/call_graph.hpp"
#include "sil/control_flow.hpp"
#include "specialise/boundary/error_detail.hpp"
#include "specialise/boundary/exports.hpp"
#include "specialise/boundary/primitives.hpp"
#include "specialise/lift.hpp"
#include "specialise/terms/calls.hpp"
#include "specialise/terms/declarations.hpp"
#include "specialise/terms/equality.hpp"
#include "specialise/terms/exceptions.hpp"
#include "specialise/terms/functions.hpp"
#include "specialise/terms/suspensions.hpp"
#include "specialise/types/field_names.hpp"
#include "specialise/types/flat_sizes.hpp"

namespace tenon::specialise {
namespace {

sil::ValueId call_hook(Body& body, core::VariableId hook, sil::ValueId argument) {
  Specialisation& context = body.context;
  const MonoId arrow = context.closed_type(context.source.variables[hook].type);
  const Term function = resolve_variable(body, hook, arrow);
  return apply(body, function, {context.types[arrow].parts[0], argument}).value;
}

sil::FunctionId add_describe(Specialisation& context) {
  sil::Program& target = context.target;
  const sil::ValueId exception = target.add_local(target.exn_type, "exception");
  const sil::Function heading{.name = "describe_exception", .results = {target.string_type}};
  Body body{context, context.top_level, sil::Builder(target, heading, {exception})};
  body.code.deliver(call_hook(body, context.source.hooks.describe, exception), {});
  return body.code.id();
}

sil::FunctionId add_uncaught(Specialisation& context) {
  const sil::ValueId exception = context.target.add_local(context.target.exn_type, "exception");
  Body body{context, context.top_level,
            sil::Builder(context.target, {.name = "uncaught"}, {exception})};
  call_hook(body, context.source.hooks.uncaught, exception);
  body.code.exit(sil::Unreachable{});
  return body.code.id();
}

/// Writes the handler and the end of an executable's `main`, and stands in the empty block
/// before them.
void frame_executable(Body& main) {
  sil::Program& target = main.context.target;
  const core::Hooks& hooks = main.context.source.hooks;
  sil::Builder& code = main.code;
  const sil::ValueId exception = target.add_local(target.exn_type, "exception");
  const sil::BlockId handler = code.add_block({exception});
  code.enter(handler);
  code.emit({}, sil::Call{target.uncaught}, {exception});
  code.exit(sil::Unreachable{});

  const sil::BlockId done = code.add_block();
  code.enter(done);
  code.exit(sil::Return{});

  code.set_handler(handler);
  const sil::BlockId start = code.add_block();
  const sil::BlockId finish = code.add_block();
  code.enter(sil::entry_block);
  code.exit(sil::Handle{start, handler});
  code.enter(finish);
  call_hook(main, hooks.finish, main.unit());
  code.exit(sil::Jump{done});
  code.enter(start);
  code.exit(sil::Jump{finish});
}

void translate_program(Specialisation& context) {
  sil::Program& target = context.target;
  target.default_int = context.source.default_int;
  import_intrinsics(context);
  declare_top_level(context);

  Body main{context, context.top_level, sil::Builder(target, {.name = "main"}, {})};
  target.main = main.code.id();
  if (context.source.exports) {
    target.component = translate_exports(context, *context.source.exports);
    target.component->describe = add_describe(context);
    main.code.exit(sil::Return{});
  } else {
    target.uncaught = add_uncaught(context);
    frame_executable(main);
  }
  finish_functions(context);
  if (target.component) target.component->detail = add_error_detail(context);
  finish_equalities(context);
  finish_suspensions(context);
  finish_exception_readers(context);
  // Only now is it known which of the Basis's values are reached.
  for (const auto& [position, initialiser] : context.initialisers) {
    main.code.emit({}, sil::Call{initialiser}, {});
  }
}

}  // namespace

sil::Program specialise(const core::Program& program, const Sources& sources, Options options,
                        Diagnostics& diagnostics) {
  Specialisation context{program, sources, options, diagnostics};
  sil::Program& target = context.target;
  try {
    translate_program(context);
    check_flat_sizes(context);
    for (sil::Function& function : target.functions) sil::remove_unreachable_blocks(function);
    sil::remove_unreachable_functions(target);
    lift_lambdas(context);
  } catch (const Abandoned&) {
    return {};
  } catch (const LimitPassed& limit) {
    diagnostics.error(context.place, limit.message).note(limit.note);
    return {};
  }
  name_fields_after_patterns(target);
  return std::move(target);
}

}  // namespace tenon::specialise

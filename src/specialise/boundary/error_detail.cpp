#include "specialise/boundary/error_detail.hpp"

#include <algorithm>

#include "specialise/boundary/snippet.hpp"
#include "specialise/terms/functions.hpp"

namespace tenon::specialise {
namespace {

/// A datatype that is not regular has instances without end. Those past this many are not shown.
constexpr int most_shown_instances = 16;

/// Writes a function `output * bool * T -> unit` for each type, over the Basis's structure `Show`.
/// The `bool` says whether the value is a constructor's argument, and so may need parentheses.
class ValueShower {
 public:
  explicit ValueShower(Specialisation& context)
      : context_(context),
        types_(context.types),
        builtins_(context.source.builtins),
        output_(result_of("Show.start")),
        string_(types_.constant(builtins_.string)),
        truth_(types_.constant(builtins_.boolean)) {}

  sil::FunctionId write() {
    sil::Program& target = context_.target;
    const sil::ValueId exception = target.add_local(target.exn_type, "exception");
    const sil::Function heading{.name = "exception_detail", .results = {target.string_type}};
    Body body{context_, context_.top_level, sil::Builder(target, heading, {exception})};
    out_ = {output_, call_marshal(body, "Show.start", {{types_.unit(), body.unit()}}, output_)};
    show(body, {types_.constant(builtins_.exn), exception}, false);
    body.code.deliver(call_marshal(body, "Show.finish", {out_}, string_), {});
    for (; !pending_.empty(); pending_.pop_front()) write_shower(pending_.front());
    return body.code.id();
  }

 private:
  MonoId result_of(const std::string& helper) {
    const core::Program& source = context_.source;
    const core::TypeId type = source.variables[source.hooks.marshal.at(helper)].type;
    return types_[context_.closed_type(type)].parts[1];
  }

  MonoId parameter_for(MonoId type) { return types_.tuple({output_, truth_, type}); }
  Operand text(const std::string& words) {
    return {string_, context_.target.string_constant(words)};
  }

  void call(Body& body, const std::string& helper, const std::vector<Operand>& arguments) {
    call_marshal(body, "Show." + helper, arguments, types_.unit());
  }

  void put(Body& body, const std::string& words) { call(body, "put", {out_, text(words)}); }

  Operand shower_of(Body& body, MonoId type) {
    const MonoId arrow = types_.arrow(parameter_for(type), types_.unit());
    if (!showers_.contains(type)) {
      const sil::Function heading{.name = "show_" + context_.names.of(type), .top_level = true};
      showers_[type] = add_function(context_, heading, arrow).id();
      pending_.push_back(type);
    }
    return {arrow, body.code.make_closure(showers_[type])};
  }

  void show(Body& body, const Operand& value, bool is_argument) {
    if (const auto* scalar = types_.definition<core::Scalar>(value.type)) {
      return call(body, std::string(core::name_of(*scalar)), {out_, value});
    }
    if (value.type == string_) return call(body, "string", {out_, value});
    const Operand nested{truth_, context_.target.bool_constant(is_argument)};
    const sil::ValueId closure = shower_of(body, value.type).value;
    const sil::ValueId argument =
        body.whole({parameter_for(value.type), {}, {out_.value, nested.value, value.value}});
    Edges done;
    body.code.call_closure(closure, argument, {&done});
    body.code.join(done);
  }

  void write_shower(MonoId type) {
    Body body{context_, context_.top_level, sil::Builder(context_.target, showers_[type])};
    const Values given = body.fields({parameter_for(type), body.code.function().parameters()[0]});
    out_.value = given[0];
    nested_ = {truth_, given[1]};
    show_whole(body, {type, given[2]});
    body.code.deliver(body.unit(), {});
  }

  void show_whole(Body& body, const Operand& value) {
    const Mono mono = types_[value.type];
    if (mono.kind == Mono::Kind::record) return show_record(body, value);
    if (mono.kind != Mono::Kind::constructed) return put(body, "fn");
    if (mono.tycon == builtins_.exn) return show_exception(body, value);
    if (value.type == string_ || types_.definition<core::Scalar>(value.type) != nullptr) {
      return show(body, value, false);
    }
    if (mono.tycon == builtins_.ref) {
      const sil::ValueId contents = body.code.intrinsic(context_.layouts.of(mono.parts[0]),
                                                        core::Intrinsic::ref_get, {value.value});
      return show_application(body, "ref", {mono.parts[0], contents});
    }
    if (mono.tycon == builtins_.list || mono.tycon == builtins_.vector ||
        mono.tycon == builtins_.array) {
      const std::string& helper = context_.source.tycons[mono.tycon].name;
      return call(body, helper, {out_, shower_of(body, mono.parts[0]), value});
    }
    return has_shown_constructors(value.type) ? show_datatype(body, value) : put(body, "-");
  }

  /// The Basis's own structures, such as streams, stay hidden, and no suspension is forced.
  bool has_shown_constructors(MonoId type) {
    const auto* data = types_.definition<core::Datatype>(type);
    const core::TyconId tycon = types_[type].tycon;
    if (data == nullptr || data->lazy || tycon == builtins_.suspension) return false;
    const auto is_constant = [&](core::ConstructorId id) {
      return !context_.source.constructors[id].argument.valid();
    };
    if (tycon == builtins_.option || std::ranges::all_of(data->constructors, is_constant))
      return true;
    return !context_.in_basis(context_.source.tycons[tycon].span) &&
           ++instances_[tycon] <= most_shown_instances;
  }

  void show_record(Body& body, const Operand& value) {
    const Mono record = types_[value.type];
    const bool is_tuple = record.parts.empty() || record.is_tuple();
    if (record.parts.empty()) return put(body, "()");
    for (std::size_t index = 0; index < record.parts.size(); ++index) {
      const std::string before = index > 0 ? ", " : is_tuple ? "(" : "{";
      put(body, is_tuple ? before : before + record.labels[index] + " = ");
      show(body, body.field(value, index), false);
    }
    put(body, is_tuple ? ")" : "}");
  }

  void show_application(Body& body, const std::string& name, const Operand& argument) {
    Edges has_room;
    Edges done;
    body.code.deliver(call_marshal(body, "Show.enter", {out_, nested_, text(name)}, truth_),
                      {&has_room, &done});
    body.code.join(has_room);
    show(body, argument, true);
    call(body, "leave", {out_, nested_});
    done.push_back(body.code.leave());
    body.code.join(done);
  }

  void show_datatype(Body& body, const Operand& value) {
    const sil::Builder start = body.code;
    sil::Match match;
    Edges done;
    for (const auto id : types_.definition<core::Datatype>(value.type)->constructors) {
      const Variant variant = context_.layouts.variant(value.type, id);
      const std::string& name = context_.source.constructors[id].name;
      body.code.enter(match.arms.emplace_back(body.code.add_arm(variant.constructor)).target);
      const Values fields = body.code.block().parameters;
      if (!variant.argument.valid()) {
        put(body, name);
      } else {
        const sil::ValueId argument =
            variant.spread ? body.whole({variant.argument, {}, fields}) : fields.front();
        show_application(body, name, {variant.argument, argument});
      }
      done.push_back(body.code.leave());
    }
    sil::Builder(start).exit(std::move(match), {value.value});
    body.code.join(done);
  }

  void show_exception(Body& body, const Operand& value) {
    const sil::Builder start = body.code;
    sil::Match match;
    Edges done;
    for (const auto& [constructor, payload] : std::vector(context_.users_payloads)) {
      body.code.enter(match.arms.emplace_back(body.code.add_arm(constructor)).target);
      const std::string name = context_.target.constructors[constructor].name;
      show_application(body, name, {payload, body.code.block().parameters.front()});
      done.push_back(body.code.leave());
    }
    body.code.enter(match.otherwise = body.code.add_block());
    call(body, "message", {out_, value});
    done.push_back(body.code.leave());
    sil::Builder(start).exit(std::move(match), {value.value});
    body.code.join(done);
  }

  Specialisation& context_;
  MonoTypes& types_;
  const core::Builtins& builtins_;
  const MonoId output_;
  const MonoId string_;
  const MonoId truth_;
  std::map<MonoId, sil::FunctionId> showers_;
  std::deque<MonoId> pending_;
  std::map<core::TyconId, int> instances_;
  /// The first two parameters of the function in hand.
  Operand out_;
  Operand nested_;
};

}  // namespace

sil::FunctionId add_error_detail(Specialisation& context) {
  if (context.users_payloads.empty() || !context.source.hooks.marshal.contains("Show.start")) {
    return {};
  }
  const sil::FunctionId detail = ValueShower(context).write();
  finish_functions(context);
  return detail;
}

}  // namespace tenon::specialise

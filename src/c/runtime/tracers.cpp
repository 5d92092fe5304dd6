#include "c/runtime/tracers.hpp"

#include <map>
#include <utility>

#include "backend/state.hpp"
#include "c/program/expression.hpp"
#include "sil/memory/mode.hpp"

namespace tenon::c {
namespace {

constexpr const char* globals_tracer = "tn_reach_globals";

/// No name of the program's or of the runtime's starts like this.
std::string datatype_tracer(const CEmission& context, mil::TypeId type) {
  return "tn_trace_" + context.symbols.types[type].name;
}

Expression size_of(Expression object) {
  return call("sizeof", {std::move(object)});
}

class TracerWriter {
 public:
  explicit TracerWriter(CEmission& context)
      : context_(context), layouts_(context.program.layouts), scope_(context.local_scope()) {}

  void print(Printer& printer) {
    Function globals{"What a reset spares: all that these variables lead to.", "static ", "void",
                     globals_tracer};
    for (const mil::GlobalVariable& global : backend::changing_globals(context_.program)) {
      trace(atom(context_.symbols.values.at(global.value)), global.type, globals.body);
    }
    for (const mil::TypeId type : backend::lent_closures(context_.program)) tracer_of(type);
    std::vector<Function> tracers;
    while (tracers.size() < types_.size()) tracers.push_back(write(types_[tracers.size()]));
    printer.separate();
    for (const Function& tracer : tracers) printer.line("static " + signature_of(tracer) + ";");
    for (const Function& tracer : tracers) printer.function(tracer);
    printer.function(globals);
  }

 private:
  bool is_array(mil::TypeId type) const {
    return std::holds_alternative<sil::ArrayType>(context_.source.types[type]);
  }

  bool is_foreign(mil::TypeId type) const {
    return std::holds_alternative<sil::ForeignType>(context_.source.types[type]);
  }

  /// Such as `string_array_ref`.
  std::string describe(mil::TypeId type) const {
    type = layouts_.representation(type);
    const mil::TypeId element = context_.element_of(type);
    if (type == context_.source.string_type) return "string";
    if (element.valid()) return describe(element) + (is_array(type) ? "_array" : "_ref");
    const std::string& name = context_.symbols.types[type].name;
    return name.empty() ? "value" : name;
  }

  Expression tracer_of(mil::TypeId type) {
    const auto [entry, is_new] = names_.try_emplace(type);
    if (!is_new) return atom(entry->second);
    types_.push_back(type);
    std::string name = context_.source.datatype(type) != nullptr ? datatype_tracer(context_, type)
                                                                 : "tn_follow_" + describe(type);
    if (!taken_.insert(name).second) name += "_" + std::to_string(types_.size());
    return atom(entry->second = name);
  }

  /// Adds the statements that spare what `value`, an lvalue, points to.
  void trace(const Expression& value, mil::TypeId type, Block& block) {
    type = layouts_.representation(type);
    if (layouts_[type].has_pointers) block.push_back(evaluate(tracing_call(value, type)));
  }

  Expression tracing_call(const Expression& value, mil::TypeId type) {
    const mil::TypeId element = context_.element_of(type);
    if (element.valid() && !layouts_[element].has_pointers) {
      return call(is_array(type) ? "tn_spare_array" : "tn_spare",
                  {value, size_of(dereference(value))});
    }
    if (std::holds_alternative<sil::Scalar>(context_.source.types[type]))
      return call("tn_spare_intinf", {value});
    if (is_foreign(type) && !is_finalised(context_.source, type))
      return call("tn_spare_foreign", {address_of(value), size_of(value)});
    if (layouts_[type].shape == mil::Shape::flat) return call(tracer_of(type), {address_of(value)});
    return call("tn_reach", {value, tracer_of(type)});
  }

  /// The function takes a pointer to an object, or to a value of a flat type.
  Function write(mil::TypeId type) {
    const bool is_flat = layouts_[type].shape == mil::Shape::flat;
    const std::string pointer = is_flat ? pointer_to(context_.type(type)) : context_.type(type);
    Function tracer{"", "static ", "void", names_.at(type), {{"const void *", object_.text}}};
    tracer.body.push_back(
        {Declare{pointer, self_.text, call("TN_TYPED", {atom(pointer), object_})}});
    if (is_array(type)) {
      trace_elements(type, tracer);
    } else if (context_.source.datatype(type) != nullptr) {
      trace_records(type, tracer.body);
    } else {
      trace_box(type, tracer.body);
    }
    return tracer;
  }

  Statement spare(const char* function, Expression object) const {
    return evaluate(call(function, {self_, size_of(std::move(object))}));
  }

  void trace_elements(mil::TypeId type, Function& tracer) {
    Loop loop{binary(position_, "=", atom("0")),
              binary(position_, "<", call("tn_length", {self_})),
              Expression{Expression::Form::postfix, "++", {position_}},
              {}};
    trace(index(self_, position_), context_.element_of(type), loop.body);
    tracer.body.push_back({Declare{"tn_int", position_.text}});
    tracer.body.push_back(spare("tn_spare_array", dereference(self_)));
    tracer.body.push_back({std::move(loop)});
  }

  /// A ref, or the box of a value that has a finaliser.
  void trace_box(mil::TypeId type, Block& block) {
    block.push_back(spare("tn_spare", dereference(self_)));
    if (is_foreign(type)) return block.push_back(spare("tn_spare_foreign", dereference(self_)));
    trace(dereference(self_), context_.element_of(type), block);
  }

  void trace_records(mil::TypeId type, Block& block) {
    const mil::TypeLayout& layout = layouts_[type];
    if (layout.shape == mil::Shape::boxed) block.push_back(spare("tn_spare", dereference(self_)));
    if (!layout.tagged) {
      for (const mil::ConstructorId id : layout.records) append(block, trace_record(id));
      return;
    }
    Switch choice{member(dereference(self_), "tag")};
    for (const mil::ConstructorId id : layout.records) {
      Block body = trace_record(id);
      if (body.empty()) continue;
      body.push_back({Break{}});
      choice.cases.push_back(
          {{atom(context_.symbols.constructors[id].enumerator)}, false, std::move(body)});
    }
    choice.cases.push_back({{}, true, {{Break{}}}});
    block.push_back({std::move(choice)});
  }

  Block trace_record(mil::ConstructorId id) {
    const sil::Constructor& constructor = context_.source.constructors[id];
    const std::string& own_struct = context_.symbols.constructors[id].record;
    const bool is_flat = layouts_[constructor.type].shape == mil::Shape::flat;
    const Expression record = is_flat ? dereference(self_) : self_;
    Block block;
    if (!own_struct.empty()) block.push_back(spare("tn_spare", atom("struct " + own_struct)));
    for (const std::uint32_t field : layouts_[id].fields) {
      trace(ExpressionWriter(context_).field(record, id, field), constructor.fields[field].type,
            block);
    }
    return block;
  }

  CEmission& context_;
  const mil::Layouts& layouts_;
  NameScope scope_;
  const Expression object_ = atom(scope_.claim("object"));
  const Expression self_ = atom(scope_.claim("self"));
  const Expression position_ = atom(scope_.claim("i"));
  /// Those that have a tracer, in the order in which they were met.
  std::vector<mil::TypeId> types_;
  std::map<mil::TypeId, std::string> names_;
  Words taken_;
};

}  // namespace

bool spares_state(const mil::Program& program) {
  return program.source.memory->frees_on_reset && backend::keeps_state(program);
}

void print_tracers(CEmission& context, Printer& printer) {
  if (spares_state(context.program)) TracerWriter(context).print(printer);
}

Expression reset_arena(const CEmission& context) {
  if (!spares_state(context.program)) return call("tn_reset");
  return call("tn_reset", {atom(globals_tracer)});
}

Expression retain_closure(const CEmission& context, Expression closure, mil::TypeId type) {
  if (!context.source.memory->frees_on_reset || !context.source.component)
    return call("tn_retain", {std::move(closure)});
  return call("tn_lend", {std::move(closure), atom(datatype_tracer(context, type))});
}

}  // namespace tenon::c

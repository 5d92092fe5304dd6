#include "elaborate/boundary/accessors.hpp"

#include <fmt/core.h>

#include "elaborate/boundary/crossing.hpp"
#include "elaborate/names.hpp"

namespace tenon::elaborate {
namespace {

/// Makes Core's nodes, all at one place.
class CoreWriter {
 public:
  CoreWriter(Elaboration& context, Span span) : program_(context.program), span_(span) {}

  core::ExpressionId expression(decltype(core::Expression::form) form, TypeId type) {
    return program_.expressions.add({std::move(form), type, span_});
  }

  core::PatternId pattern(decltype(core::Pattern::form) form, TypeId type) {
    return program_.patterns.add({std::move(form), type, span_});
  }

  /// A pattern that binds a new variable, and a use of that.
  std::pair<core::PatternId, core::ExpressionId> variable(const std::string& name, TypeId type) {
    const core::VariableId id = program_.variables.add({name, span_, type});
    return {pattern(core::BindPattern{id}, type), expression(core::VariableUse{id}, type)};
  }

 private:
  core::Program& program_;
  Span span_;
};

class AccessorWriter {
 public:
  AccessorWriter(Elaboration& context, PublicTypeChooser& chooser, OpenHandle handle)
      : context_(context),
        program_(context.program),
        types_(context.types),
        chooser_(chooser),
        reach_(std::move(handle.reach)),
        core_(context, reach_.span),
        self_(chooser.mark(handle.type, reach_)),
        node_(*types_.as<core::Constructed>(reveal(context, handle.type))) {}

  std::vector<core::ExportedValue> write() {
    const core::Builtins& builtins = program_.builtins;
    if (node_.tycon == builtins.list) {
      write_list();
    } else if (node_.tycon == builtins.vector) {
      write_indexed("vector");
    } else if (node_.tycon == builtins.array) {
      write_indexed("array");
      add_helper("set", "arraySet", {self_, chooser_.mark_size(), item()}, context_.unit);
    } else if (node_.tycon == builtins.ref) {
      add_helper("make", "refMake", {item()}, self_);
      add_helper("get", "refGet", {self_}, item());
      add_helper("set", "refSet", {self_, item()}, context_.unit);
    } else {
      write_datatype();
    }
    written_.front().comment = "To build and look into the type " + chooser_.shown(self_) + ".";
    return std::move(written_);
  }

 private:
  void add(const std::string& word, core::ExpressionId value) {
    written_.push_back({.c_name = chooser_.names().claim(reach_.role + '_' + word),
                        .span = reach_.span,
                        .value = value,
                        .comment = ""});
  }

  TypeId item() { return chooser_.mark(node_.arguments.front(), reach_.within("item")); }

  /// Exports a function of the Basis's structure `Walk`.
  void add_helper(const std::string& word, const std::string& helper,
                  const std::vector<TypeId>& parameters, TypeId result) {
    const TypeId parameter = parameters.size() == 1 ? parameters[0] : types_.tuple(parameters);
    const core::VariableUse use{program_.hooks.marshal.at("Walk." + helper)};
    add(word, core_.expression(use, types_.arrow(parameter, result)));
  }

  void write_indexed(const std::string& kind) {
    add_helper("of", "same", {chooser_.mark_items(self_, node_.arguments.front(), reach_)}, self_);
    add_helper("length", kind + "Length", {self_}, chooser_.mark_size());
    add_helper("at", kind + "At", {self_, chooser_.mark_size()}, item());
  }

  void write_list() {
    add("empty", core_.expression(core::ConstructorUse{program_.builtins.nil}, self_));
    add_helper("cons", "cons", {item(), self_}, self_);
    write_indexed("list");
    add_helper("is_empty", "isEmpty", {self_}, context_.boolean);
    add_helper("head", "head", {self_}, item());
    add_helper("tail", "tail", {self_}, self_);
  }

  const std::vector<core::ConstructorId>& constructors() const {
    return std::get<core::Datatype>(program_.tycons[node_.tycon].definition).constructors;
  }

  /// Absent for a constant.
  TypeId argument_of(core::ConstructorId id) {
    const TypeId declared = program_.constructors[id].argument;
    if (!declared.valid()) return {};
    return types_.apply({program_.tycons[node_.tycon].parameters, declared}, node_.arguments);
  }

  void write_datatype() {
    write_tag_reader();
    for (std::size_t position = 0; position < constructors().size(); ++position) {
      const core::ConstructorId id = constructors()[position];
      write_constructor(id, word_for(program_.constructors[id], position));
    }
  }

  /// The tags are a new datatype, with a constant for each constructor.
  void write_tag_reader() {
    const std::string name = chooser_.names().claim(reach_.role + "_tag");
    const TyconId tycon = types_.add_tycon({name, reach_.span}, {.path = name});
    const TypeId tag = types_.constructed(tycon);
    core::Datatype tags;
    core::Lambda reader;
    for (const core::ConstructorId id : constructors()) {
      tags.constructors.push_back(
          program_.constructors.add({program_.constructors[id].name, reach_.span, tycon}));
      const TypeId argument = argument_of(id);
      const core::PatternId any =
          argument.valid() ? core_.pattern(core::Wildcard{}, argument) : core::PatternId();
      reader.rules.push_back(
          {{matching(id, any)},
           core_.expression(core::ConstructorUse{tags.constructors.back()}, tag)});
    }
    program_.tycons[tycon].definition = std::move(tags);
    const TypeId result = chooser_.mark_tag(tag, name, reach_, self_);
    add("get_tag", core_.expression(std::move(reader), types_.arrow(self_, result)));
  }

  /// `value as Constructor argument`, which gives the C parameter its name.
  core::PatternId matching(core::ConstructorId id, core::PatternId argument) {
    const core::PatternId whole = core_.variable("value", self_).first;
    const core::PatternId inner = core_.pattern(core::ConstructorPattern{id, argument}, self_);
    std::get<core::BindPattern>(program_.patterns[whole].form).inner = inner;
    return whole;
  }

  /// A record that has no name of its own goes field by field.
  void write_constructor(core::ConstructorId id, const std::string& word) {
    const TypeId argument = argument_of(id);
    const auto add_maker = [&](TypeId type) {
      add("make_" + word, core_.expression(core::ConstructorUse{id}, type));
    };
    if (!argument.valid()) return add_maker(self_);
    const auto* record = types_.as<core::RecordType>(argument);
    if (record == nullptr || chooser_.is_named(argument)) {
      const TypeId whole = chooser_.mark(argument, reach_.within(word));
      add_maker(types_.arrow(whole, self_));
      const auto [binding, use] = core_.variable("contents", whole);
      return add_getter(word, id, binding, use);
    }
    std::vector<core::FieldType> fields = record->fields;
    const auto word_of = [&](const core::FieldType& field) {
      return word + '_' + in_snake_case(field.label);
    };
    for (core::FieldType& field : fields) {
      field.type = chooser_.mark(field.type, reach_.within(word_of(field)));
    }
    add_maker(types_.arrow(types_.record(fields), self_));
    for (const core::FieldType& field : fields) {
      const auto [binding, use] = core_.variable("contents", field.type);
      const core::RecordPattern selection{{{field.label, binding}}};
      add_getter(word_of(field), id, core_.pattern(selection, argument), use);
    }
  }

  void add_getter(const std::string& word, core::ConstructorId id, core::PatternId argument,
                  core::ExpressionId contents) {
    const TypeId result = program_.expressions[contents].type;
    core::Lambda getter{{{{matching(id, argument)}, contents}}};
    if (constructors().size() > 1) {
      const core::ExceptionUse wrong{program_.hooks.misfits.at("Walk.WrongConstructor")};
      const core::Raise failure{core_.expression(wrong, context_.exn)};
      getter.rules.push_back(
          {{core_.pattern(core::Wildcard{}, self_)}, core_.expression(failure, result)});
    }
    add("get_" + word, core_.expression(std::move(getter), types_.arrow(self_, result)));
  }

  Elaboration& context_;
  core::Program& program_;
  Types& types_;
  PublicTypeChooser& chooser_;
  const Reach reach_;
  CoreWriter core_;
  const TypeId self_;
  const core::Constructed node_;
  std::vector<core::ExportedValue> written_;
};

/// `fn E payload => SOME payload | _ => NONE`, or for a constant `fn E => true | _ => false`.
core::ExpressionId exception_test(Elaboration& context, CoreWriter core, core::ExceptionId id,
                                  TypeId payload, TypeId result) {
  const core::Builtins& builtins = context.program.builtins;
  const auto constant = [&](core::ConstructorId constructor, TypeId type) {
    return core.expression(core::ConstructorUse{constructor}, type);
  };
  core::ExceptionPattern raised{id};
  core::ExpressionId found;
  if (payload.valid()) {
    const auto [binding, use] = core.variable("payload", payload);
    raised.argument = binding;
    const core::Apply some{constant(builtins.some, context.types.arrow(payload, result)), use};
    found = core.expression(some, result);
  } else {
    found = constant(builtins.true_value, result);
  }
  const core::ConstructorId missed = payload.valid() ? builtins.none : builtins.false_value;
  const core::Lambda test{
      {{{core.pattern(raised, context.exn)}, found},
       {{core.pattern(core::Wildcard{}, context.exn)}, constant(missed, result)}}};
  return core.expression(test, context.types.arrow(context.exn, result));
}

}  // namespace

std::vector<core::ExportedValue> write_accessors(Elaboration& context, PublicTypeChooser& chooser) {
  std::vector<core::ExportedValue> all;
  std::deque<OpenHandle>& pending = chooser.open_handles();
  for (; !pending.empty(); pending.pop_front()) {
    for (core::ExportedValue& each : AccessorWriter(context, chooser, pending.front()).write()) {
      all.push_back(std::move(each));
    }
  }
  return all;
}

std::optional<core::ExportedValue> write_exception_reader(Elaboration& context,
                                                          const Environment& scope,
                                                          PublicTypeChooser& chooser,
                                                          const syntax::RichExport& item,
                                                          Span span) {
  const Value* value = find_value(context, scope, *item.exception, "exception");
  if (value == nullptr || has_error(context, value->type)) return std::nullopt;
  const std::string name = item.exception->text();
  const auto* id = std::get_if<core::ExceptionId>(&value->referent);
  if (id == nullptr) {
    context.error(item.exception->span, backquoted(name) + " is not an exception");
    return std::nullopt;
  }
  const auto* constructor = context.types.as<core::Arrow>(value->type);
  const TypeId payload = constructor != nullptr ? constructor->parameter : TypeId();
  TypeId result = context.boolean;
  if (payload.valid()) {
    const Reach reach{span, item.c_name.text, item.c_name.text + "_fields"};
    result = chooser.mark_nullable(payload, reach);
  }
  const char* comment = payload.valid()
                            ? "What {} carries if this thread's latest call raised it, or NULL."
                            : "Whether this thread's latest call raised {}.";
  return core::ExportedValue{
      .c_name = item.c_name.text,
      .span = span,
      .value = exception_test(context, {context, span}, *id, payload, result),
      .comment = fmt::format(fmt::runtime(comment), name),
      .reads_failure = true};
}

}  // namespace tenon::elaborate

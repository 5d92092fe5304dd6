#include "elaborate/builtins.hpp"

#include "elaborate/phrases/type_expression.hpp"

namespace tenon::elaborate {
namespace {

using core::Intrinsic;
using core::Scalar;

class BuiltinDefinitions {
 public:
  explicit BuiltinDefinitions(Elaboration& context)
      : context_(context),
        types_(context.types),
        program_(context.program),
        builtins_(context.program.builtins),
        scope_(context.builtins),
        element_(types_.parameter("'a", generic_level)) {}

  void define() {
    define_scalars();
    define_primitive_types();
    define_datatypes();
    define_exceptions();
    define_operators();
    define_suspensions();
  }

 private:
  /// The name by which users know the type: `int`, `Int8.int`.
  std::string public_name(Scalar scalar) const {
    if (scalar == program_.default_int) return "int";
    if (scalar == program_.default_word) return "word";
    if (scalar == Scalar::real64) return "real";
    if (scalar == Scalar::character) return "char";
    if (scalar == Scalar::intinf) return "IntInf.int";
    const std::string width = std::to_string(core::bit_width(scalar));
    if (core::is_int(scalar)) return "Int" + width + ".int";
    return core::is_word(scalar) ? "Word" + width + ".word" : "Real" + width + ".real";
  }

  void define_scalars() {
    for (int index = 0; index < core::scalar_count; ++index) {
      const auto scalar = static_cast<Scalar>(index);
      const std::string name(core::name_of(scalar));
      const std::string path = public_name(scalar);
      const Equality equality = core::is_real(scalar) ? Equality::never : Equality::always;
      const TyconId tycon =
          types_.add_tycon({name, {}, {}, scalar}, {.path = path,
                                                    .equality = equality,
                                                    .overloading = class_of(scalar),
                                                    .width = core::bit_width(scalar)});
      builtins_.scalars.push_back(tycon);
      const TypeStructure type{types_.function_of(tycon)};
      context_.sized_types.types.bind(name, type);
      if (path.find('.') == std::string::npos) scope_.types.bind(path, type);
    }
    context_.character = scope_.types.find("char")->function.body;
  }

  TyconId define_type(const std::string& name, std::vector<TypeId> parameters, Equality equality,
                      decltype(core::Tycon::definition) definition) {
    const TyconId tycon = new_tycon(context_, {name}, std::move(parameters), equality);
    program_.tycons[tycon].definition = std::move(definition);
    scope_.types.bind(name, {types_.function_of(tycon)});
    return tycon;
  }

  void add_constructor(TyconId tycon, const std::string& name, TypeId argument, Referent referent) {
    const std::string& type_name = program_.tycons[tycon].name;
    TypeStructure datatype = *scope_.types.find(type_name);
    const TypeId result = datatype.function.body;
    const Value value{argument.valid() ? types_.arrow(argument, result) : result,
                      !datatype.function.parameters.empty(), Status::constructor, referent};
    datatype.constructors.bind(name, value);
    scope_.types.bind(type_name, datatype);
    scope_.values.bind(name, value);
  }

  core::ConstructorId define_constructor(TyconId tycon, const std::string& name,
                                         TypeId argument = {}) {
    const core::ConstructorId id = program_.constructors.add({name, {}, tycon, argument});
    std::get<core::Datatype>(program_.tycons[tycon].definition).constructors.push_back(id);
    add_constructor(tycon, name, argument, id);
    return id;
  }

  void define_primitive_types() {
    using core::Builtin;
    builtins_.string = define_type("string", {}, Equality::always, Builtin::string);
    types_.facts(builtins_.string).overloading = text_class;
    builtins_.exn = define_type("exn", {}, Equality::never, Builtin::exn);
    builtins_.array = define_type("array", {element_}, Equality::always, Builtin::array);
    builtins_.vector = define_type("vector", {element_}, Equality::by_arguments, Builtin::vector);
    builtins_.ref = define_type("ref", {element_}, Equality::always, Builtin::ref);
    add_constructor(builtins_.ref, "ref", element_, Intrinsic::ref_new);
    context_.string = types_.constructed(builtins_.string);
    context_.exn = types_.constructed(builtins_.exn);
    context_.unit = types_.tuple({});
    scope_.types.bind("unit", {{{}, context_.unit}});
  }

  void define_datatypes() {
    builtins_.boolean = define_type("bool", {}, Equality::by_arguments, core::Datatype{});
    builtins_.false_value = define_constructor(builtins_.boolean, "false");
    builtins_.true_value = define_constructor(builtins_.boolean, "true");
    context_.boolean = types_.constructed(builtins_.boolean);

    builtins_.list = define_type("list", {element_}, Equality::by_arguments, core::Datatype{});
    const TypeId cell = types_.tuple({element_, types_.constructed(builtins_.list, {element_})});
    builtins_.nil = define_constructor(builtins_.list, "nil");
    builtins_.cons = define_constructor(builtins_.list, "::", cell);

    builtins_.option = define_type("option", {element_}, Equality::by_arguments, core::Datatype{});
    builtins_.none = define_constructor(builtins_.option, "NONE");
    builtins_.some = define_constructor(builtins_.option, "SOME", element_);
  }

  core::ExceptionId define_exception(const std::string& name, TypeId argument = {}) {
    const Value value = new_exception(context_, {name}, argument);
    scope_.values.bind(name, value);
    return std::get<core::ExceptionId>(value.referent);
  }

  void define_exceptions() {
    builtins_.match = define_exception("Match");
    builtins_.bind = define_exception("Bind");
    builtins_.overflow = define_exception("Overflow");
    builtins_.div = define_exception("Div");
    builtins_.subscript = define_exception("Subscript");
    builtins_.size = define_exception("Size");
    builtins_.fail = define_exception("Fail", context_.string);
  }

  /// Only the Basis sees these names. Its structures `Lazy` and `Susp` pass them on.
  void define_suspensions() {
    const Environment visible = std::exchange(scope_, {});
    builtins_.suspension = define_type("susp", {element_}, Equality::never, core::Datatype{});
    types_.facts(builtins_.suspension).path = "Lazy.susp";
    builtins_.evaluated = define_constructor(builtins_.suspension, "$", element_);
    builtins_.circular = define_exception("Circular");
    context_.sized_types.structures.bind("Suspension", {std::exchange(scope_, visible)});
  }

  TypeId any_of(Overloading candidates) {
    const TypeId type = types_.parameter("", generic_level);
    types_.facts(type).overloading = candidates;
    return type;
  }

  void define_operator(const std::string& name, Intrinsic intrinsic, TypeId parameter,
                       TypeId result) {
    scope_.values.bind(name, {types_.arrow(parameter, result), true, Status::variable, intrinsic});
  }

  void define_operators() {
    const auto pair = [&](TypeId type) { return types_.tuple({type, type}); };
    const TypeId number = any_of(number_class);
    const TypeId whole = any_of(int_class | word_class);
    const TypeId real = any_of(real_class);
    const TypeId with_sign = any_of(int_class | real_class);
    const TypeId ordered = pair(any_of(number_class | text_class));
    const TypeId comparable = pair(types_.parameter("''a", generic_level));
    define_operator("+", Intrinsic::add, pair(number), number);
    define_operator("-", Intrinsic::subtract, pair(number), number);
    define_operator("*", Intrinsic::multiply, pair(number), number);
    define_operator("/", Intrinsic::divide, pair(real), real);
    define_operator("div", Intrinsic::div, pair(whole), whole);
    define_operator("mod", Intrinsic::mod, pair(whole), whole);
    define_operator("~", Intrinsic::negate, number, number);
    define_operator("abs", Intrinsic::absolute, with_sign, with_sign);
    define_operator("<", Intrinsic::less, ordered, context_.boolean);
    define_operator("<=", Intrinsic::less_equal, ordered, context_.boolean);
    define_operator(">", Intrinsic::greater, ordered, context_.boolean);
    define_operator(">=", Intrinsic::greater_equal, ordered, context_.boolean);
    define_operator("=", Intrinsic::equal, comparable, context_.boolean);
  }

  Elaboration& context_;
  Types& types_;
  core::Program& program_;
  core::Builtins& builtins_;
  Environment& scope_;
  TypeId element_;
};

}  // namespace

void define_builtins(Elaboration& context, Options options) {
  if (options.int32) {
    context.program.default_int = Scalar::int32;
    context.program.default_word = Scalar::word32;
  }
  BuiltinDefinitions(context).define();
}

}  // namespace tenon::elaborate

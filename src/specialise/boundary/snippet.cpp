#include "specialise/boundary/snippet.hpp"

#include <algorithm>
#include <cctype>

#include "core/macro.hpp"
#include "specialise/terms/calls.hpp"
#include "specialise/terms/exceptions.hpp"
#include "support/internal_error.hpp"

namespace tenon::specialise {
namespace {

std::string as_word(std::string text) {
  std::erase_if(text,
                [](unsigned char letter) { return std::isalnum(letter) == 0 && letter != '_'; });
  return text.empty() || std::isdigit(static_cast<unsigned char>(text[0])) != 0 ? "item" + text
                                                                                : text;
}

template <class IsTaken>
std::string unused_name(const std::string& hint, IsTaken is_taken) {
  const std::string word = as_word(hint);
  std::string name = word;
  for (int number = 2; is_taken(name); ++number) name = word + std::to_string(number);
  return name;
}

bool has_slot(const std::vector<sil::Slot>& slots, const std::string& name) {
  return std::ranges::find(slots, name, &sil::Slot::name) != slots.end();
}

}  // namespace

std::string Holes::add(const std::string& hint, sil::ValueId value) {
  const std::string name =
      unused_name(hint, [&](const auto& word) { return values_.contains(word); });
  values_.emplace(name, value);
  return '`' + name + '`';
}

sil::ValueId Holes::use(const std::string& name) {
  const auto found = values_.find(name);
  if (found == values_.end()) return {};
  used_.insert(found->second);
  return found->second;
}

std::string Snippet::pass(const std::string& hint, sil::ValueId value) {
  return marshalling_.holes.add(hint, value);
}

std::string Snippet::result(const std::string& hint, sil::TypeId type) {
  std::string hole = pass(hint, body_.context.target.add_local(type, as_word(hint)));
  results_.push_back({hole.substr(1, hole.size() - 2), type});
  return hole;
}

std::string Snippet::local(const std::string& type, const std::string& hint) {
  // The suffix keeps it from hiding a variable of the host's that a place names.
  std::string name =
      unused_name(hint + "_in_c", [&](const auto& word) { return locals_.contains(word); });
  locals_.insert(name);
  const std::size_t inside = std::min({type.find(')'), type.find('['), type.size()});
  const char* gap = type[inside - 1] == '*' ? "" : " ";
  declarations_ += type.substr(0, inside) + gap + name + type.substr(inside) + ";\n";
  return name;
}

void Snippet::add_hole(const std::string& name, sil::Primitive& primitive, Values& operands) {
  if (has_slot(primitive.parameters, name) || has_slot(primitive.results, name)) return;
  const sil::ValueId value = marshalling_.holes.use(name);
  if (value.valid()) {
    primitive.parameters.push_back({name, body_.context.target.type_of(value)});
    return operands.push_back(value);
  }
  ensure('`' + name + '`' == core::returned_hole, "a place names a value that is not in scope");
  primitive.results.push_back({name, marshalling_.returned});
}

void Snippet::add_raise(const std::string& name, sil::Primitive& primitive) {
  if (std::ranges::count(primitive.raises, name, &sil::RaisedException::name) > 0) return;
  Specialisation& context = body_.context;
  const core::ExceptionId exception = context.source.hooks.misfits.at(name);
  const sil::ConstructorId constructor =
      find_exception(context, context.top_level, exception).constructor;
  context.target.constructors[constructor].pinned = true;
  primitive.raises.push_back({name, constructor});
}

Values Snippet::emit() {
  sil::Program& target = body_.context.target;
  std::string text = declarations_ + checks_ + acquisitions_ + commits_;
  if (text.empty()) return {};
  text.pop_back();
  sil::Primitive primitive{.name = results_.empty() ? "store" : results_.front().name,
                           .span = span_,
                           .origin = marshalling_.origin,
                           .results = results_,
                           .pure = is_pure_,
                           .text = {text, span_},
                           .marshals = !is_foreign_};
  Values operands;
  for (const core::MacroPiece& piece : core::split_macro(text)) {
    if (piece.kind == core::MacroPiece::Kind::value) add_hole(piece.text, primitive, operands);
    if (piece.kind == core::MacroPiece::Kind::raise) add_raise(piece.text, primitive);
  }
  Values results;
  for (const sil::Slot& slot : primitive.results) {
    const sil::ValueId made = marshalling_.holes.use(slot.name);
    results.push_back(made.valid() ? made : target.add_local(slot.type, "result"));
  }
  body_.code.locate(span_);
  body_.code.emit(results, sil::CallPrimitive{target.primitives.add(std::move(primitive))},
                  operands);
  return results;
}

sil::ValueId evaluate_in_c(Body& body, Marshalling& marshalling, const core::Text& expression,
                           sil::TypeId type, const std::string& hint) {
  Snippet snippet(body, marshalling, expression.span);
  snippet.commit(snippet.result(hint, type) + " = " + expression.text + ";");
  return snippet.emit().front();
}

Edges branch_in_c(Body& body, Marshalling& marshalling, const core::Text& condition) {
  const sil::TypeId truth = body.context.target.bool_type;
  Edges holds;
  Edges fails;
  body.code.deliver(evaluate_in_c(body, marshalling, condition, truth, "holds"), {&holds, &fails});
  body.code.join(holds);
  return fails;
}

sil::TypeId c_type(Specialisation& context, core::TemplateId origin, const std::string& spelling) {
  sil::TypeId& type = context.c_types[{origin, spelling}];
  if (type.valid()) return type;
  const bool is_function = spelling.find('(') != std::string::npos;
  const std::string name = is_function ? "function_pointer" : as_word(spelling);
  return type = context.target.types.add(sil::ForeignType{name, {origin, {spelling}}});
}

sil::ValueId call_marshal(Body& body, const std::string& name,
                          const std::vector<Operand>& arguments, MonoId result) {
  Specialisation& context = body.context;
  Operand argument = arguments.front();
  if (arguments.size() > 1) {
    std::vector<MonoId> types;
    Values values;
    for (const Operand& each : arguments) {
      types.push_back(each.type);
      values.push_back(each.value);
    }
    argument = {context.types.tuple(std::move(types)), {}, std::move(values)};
  }
  const Term function = resolve_variable(body, context.source.hooks.marshal.at(name),
                                         context.types.arrow(argument.type, result));
  return apply(body, function, argument).value;
}

}  // namespace tenon::specialise

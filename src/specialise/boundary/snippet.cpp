#include "specialise/boundary/snippet.hpp"

#include <algorithm>
#include <cctype>

#include "core/crossing_facts.hpp"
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

sil::ValueId Holes::peek(const std::string& text) const {
  if (text.size() < 2 || text.front() != '`' || text.back() != '`') return {};
  const auto found = values_.find(text.substr(1, text.size() - 2));
  return found != values_.end() ? found->second : sil::ValueId();
}

std::string Snippet::type_of(const std::string& text) const {
  return spelling_of(body_, marshalling_, text);
}

std::string Snippet::is_null(const std::string& pointer) const {
  return type_of(pointer).empty() ? "tn_is_null(" + pointer + ')' : pointer + " == NULL";
}

bool Snippet::owns(const std::string& place) const {
  if (!place.starts_with('`') || place.find("->") != std::string::npos) return false;
  return place.starts_with(core::returned_hole) ||
         has_slot(results_, place.substr(1, place.find('`', 1) - 1));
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
  std::string hole = result(hint, c_type(body_.context, marshalling_.origin, type, span_));
  locals_.insert(results_.back().name);
  return hole;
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
  std::string text = checks_ + acquisitions_ + commits_;
  if (text.empty()) return {};
  text.pop_back();
  // The name tells a result from the value that it is converted from: `ml_count`, `c_kind`.
  const bool gives_c = results_.empty() || std::holds_alternative<sil::ForeignType>(
                                               target.types[results_.front().type]);
  sil::Primitive primitive{.name = gives_c ? "c" : "ml",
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
  Values given;
  for (const sil::Slot& slot : primitive.results) {
    const sil::ValueId made = marshalling_.holes.use(slot.name);
    results.push_back(made.valid() ? made : target.add_local(slot.type, "result"));
    if (!locals_.contains(slot.name)) given.push_back(results.back());
  }
  body_.code.locate(span_);
  body_.code.emit(results, sil::CallPrimitive{target.primitives.add(std::move(primitive))},
                  operands);
  return given;
}

sil::ValueId evaluate_in_c(Body& body, Marshalling& marshalling, const core::Text& expression,
                           sil::TypeId type, const std::string& hint) {
  const sil::ValueId same = marshalling.holes.peek(expression.text);
  if (same.valid() && body.context.target.type_of(same) == type) {
    return marshalling.holes.use(expression.text.substr(1, expression.text.size() - 2));
  }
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

std::string spelling_of(const Body& body, const Marshalling& marshalling, const std::string& text) {
  const bool is_element = text.ends_with("`]") && !text.starts_with('*');
  if (is_element || text.starts_with('*')) {
    std::string pointer = spelling_of(
        body, marshalling, is_element ? text.substr(0, text.rfind('[')) : text.substr(1));
    if (!pointer.ends_with('*')) return "";
    pointer.resize(pointer.find_last_not_of(' ', pointer.size() - 2) + 1);
    return core::writable_type(pointer);
  }
  const sil::Program& target = body.context.target;
  const sil::ValueId value = marshalling.holes.peek(text);
  const sil::TypeId returned = text == core::returned_hole ? marshalling.returned : sil::TypeId();
  const sil::TypeId type = value.valid() ? target.type_of(value) : returned;
  const auto* foreign = type.valid() ? std::get_if<sil::ForeignType>(&target.types[type]) : nullptr;
  return foreign != nullptr ? foreign->definition.spelling.text : "";
}

sil::TypeId c_type(Specialisation& context, core::TemplateId origin, const std::string& spelling,
                   Span span) {
  sil::TypeId& type = context.c_types[{origin, spelling}];
  if (type.valid()) return type;
  const bool is_function = spelling.find('(') != std::string::npos;
  const std::string name = is_function ? "function_pointer" : as_word(spelling);
  return type = context.target.types.add(sil::ForeignType{name, {origin, {spelling, span}}});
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

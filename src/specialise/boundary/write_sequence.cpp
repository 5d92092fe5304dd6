#include "specialise/boundary/write_sequence.hpp"

#include <fmt/core.h>

#include "specialise/boundary/c_phrases.hpp"
#include "specialise/boundary/write.hpp"
#include "specialise/terms/functions.hpp"

namespace tenon::specialise {
namespace {

class SequenceWriter {
 public:
  using Form = core::Crossing::Form;

  SequenceWriter(Body& body, Marshalling& marshalling, Snippet& snippet, const core::Member& member,
                 const core::Lifetime& lifetime)
      : body_(body),
        context_(body.context),
        marshalling_(marshalling),
        snippet_(snippet),
        member_(member),
        place_(member.place),
        lifetime_(lifetime),
        target_(contents_of(member.place.value)) {}

  void write(sil::ValueId value) {
    const core::Crossing& crossing = context_.source.crossings[member_.crossing];
    if (crossing.form == Form::slice) {
      take_slice(crossing, value);
    } else {
      take_whole(crossing, value);
      count_ = fmt::format("tn_length({})", items_);
      ends_in_nul_ = crossing.form == Form::string;
    }
    const std::string room = capacity_of(place_);
    if (room.empty()) return point();
    copy(room);
  }

 private:
  MonoId type_of(core::CrossingId id) {
    return context_.closed_type(context_.source.crossings[id].type);
  }

  void take_whole(const core::Crossing& crossing, sil::ValueId value) {
    element_ = crossing.element;
    if (crossing.form == Form::list || (crossing.form == Form::array && is_converted())) {
      const char* conversion = crossing.form == Form::list ? "fromList" : "fromArray";
      value = call_marshal(body_, conversion, {{context_.closed_type(crossing.type), value}},
                           context_.vector_of(type_of(element_)));
    }
    items_ = snippet_.pass(member_.name, is_converted() ? convert_elements(value) : value);
  }

  void take_slice(const core::Crossing& crossing, sil::ValueId value) {
    const MonoId number = context_.default_int();
    const MonoId triple = context_.types.tuple({type_of(crossing.element), number, number});
    const Values parts = body_.fields(
        {triple, call_marshal(body_, "base", {{type_of(member_.crossing), value}}, triple)});
    take_whole(context_.source.crossings[crossing.element], parts[0]);
    const std::string start = snippet_.pass("start", parts[1]);
    count_ = snippet_.pass("count", parts[2]);
    if (!is_converted()) original_ = original_of(parts[0], start);
    items_ = fmt::format("{} + {}", items_, start);
  }

  /// A slice of an argument points into the caller's own memory, rather than into ML's copy.
  std::string original_of(sil::ValueId base, const std::string& start) {
    const sil::Program& target = context_.target;
    std::string choices;
    for (const auto& [copy, original] : marshalling_.copies) {
      if (target.type_of(copy) != target.type_of(base)) continue;
      choices +=
          fmt::format("{0} == {1} ? tn_bytes_on({2}, {3} * sizeof *{0}) : ", items_,
                      snippet_.pass("copy", copy), snippet_.pass("original", original), start);
    }
    return choices;
  }

  bool is_converted() const {
    if (!element_.valid()) return false;
    const Form form = context_.source.crossings[element_].form;
    return form != Form::scalar && form != Form::foreign;
  }

  bool is_bytes() { return !element_.valid() || is_byte(context_, element_); }

  /// A vector of C's own values, which is laid out as C's array is.
  sil::ValueId convert_elements(sil::ValueId vector) {
    const MonoId element = type_of(element_);
    const sil::TypeId layout =
        c_type(context_, marshalling_.origin, natural_type(context_, element_));
    const MonoId in_c = context_.types.opaque(std::to_string(layout.index));
    context_.layouts.assume(in_c, layout);
    const MonoId arrow = context_.types.arrow(element, in_c);
    const sil::Function heading{.name = "write_" + member_.name, .span = place_.span};
    Body inner{context_, context_.top_level, add_function(context_, heading, arrow)};
    const sil::ValueId closure = body_.code.make_closure(inner.code.id());
    const core::Member each{member_.name + "_item", {.span = place_.span}, element_};
    const sil::ValueId item = inner.code.function().parameters()[0];
    inner.code.deliver(to_c_value(inner, marshalling_, each, item, lifetime_), {});
    return call_marshal(body_, "map", {{arrow, closure}, {context_.vector_of(element), vector}},
                        context_.vector_of(in_c));
  }

  std::string size_of(const std::string& count) {
    if (is_bytes()) return "(size_t)" + count;
    return fmt::format("(size_t){} * sizeof *{}", count, as_operand(items_));
  }

  void point() {
    if (!place_.length.empty()) store_length(snippet_, place_, count_);
    if (place_.value.pointee != "void")
      require_width(context_, snippet_, target_, member_.crossing);
    const bool stays =
        lifetime_.kind == core::Lifetime::Kind::ml || lifetime_.kind == core::Lifetime::Kind::call;
    const std::string pointer =
        stays ? original_ + (original_.empty() ? items_ : "tn_bytes_on(" + items_ + ", 0)")
              : copy_for_c(lifetime_, items_, size_of(count_));
    snippet_.acquire(fmt::format("{} = tn_any({});", target_, pointer));
  }

  /// The length is stored first, so that a caller who is short of room learns how much it needs.
  void copy(std::string room) {
    if (!place_.is_array) room = fmt::format("tn_is_null({}) ? 0 : {}", target_, room);
    const std::string available = snippet_.local("size_t", "room");
    snippet_.check(fmt::format("{} = {};", available, room));
    if (!place_.length.empty()) store_length(snippet_, place_, count_);
    if (!place_.cut) {
      snippet_.check(fmt::format("if ((size_t){} {} {}) `raise Room`;", count_,
                                 ends_in_nul_ ? ">=" : ">", available));
    }
    if (is_bytes()) {
      const char* function = ends_in_nul_ ? "tn_put_string" : "tn_put_bytes";
      return snippet_.check(fmt::format("{}({}, {}, {}, {});", function, target_, available, items_,
                                        size_of(count_)));
    }
    const std::string index = snippet_.local("size_t", "index");
    const auto at_index = [&](const std::string& items) {
      return fmt::format("{}[{}]", as_operand(items), index);
    };
    snippet_.check(fmt::format(
        "for ({0} = 0; {0} < (size_t){1} && {0} < {2}; {0}++) {{\n{3}\n}}", index, count_,
        available,
        store_scalar(scalar_of(context_, element_), at_index(target_), at_index(items_))));
  }

  Body& body_;
  Specialisation& context_;
  Marshalling& marshalling_;
  Snippet& snippet_;
  const core::Member& member_;
  const core::CPlace& place_;
  const core::Lifetime& lifetime_;
  const std::string target_;

  /// Absent for characters.
  core::CrossingId element_;
  /// C expressions for the elements, as C lays them out, and for their number.
  std::string items_;
  std::string count_;
  /// The start of a conditional expression, or empty.
  std::string original_;
  bool ends_in_nul_ = false;
};

}  // namespace

void write_sequence(Body& body, Marshalling& marshalling, Snippet& snippet,
                    const core::Member& member, sil::ValueId value,
                    const core::Lifetime& lifetime) {
  SequenceWriter(body, marshalling, snippet, member, lifetime).write(value);
}

void store_length(Snippet& snippet, const core::CPlace& place, const std::string& count) {
  constexpr core::Scalar number = core::Scalar::int64;
  const std::string store = store_scalar(&number, contents_of(place.length), count);
  snippet.check(place.length.through
                    ? fmt::format("if ({} != NULL) {{\n{}\n}}", place.length.text, store)
                    : store);
}

std::string copy_for_c(const core::Lifetime& lifetime, const std::string& bytes,
                       const std::string& size) {
  switch (lifetime.kind) {
    case core::Lifetime::Kind::allocated:
      return fmt::format("tn_fill({0}({2} + 1), {1}, {2})", lifetime.text, bytes, size);
    case core::Lifetime::Kind::forever:
      return fmt::format("tn_owned_bytes(NULL, {}, {})", bytes, size);
    case core::Lifetime::Kind::owned:
      return fmt::format("tn_owned_bytes({}, {}, {})", lifetime.text, bytes, size);
    default:
      return fmt::format("tn_fill(tn_alloc({1} + 1), {0}, {1})", bytes, size);
  }
}

void require_width(Specialisation& context, Snippet& snippet, const std::string& pointer,
                   core::CrossingId id) {
  using Form = core::Crossing::Form;
  const core::Crossing& crossing = context.source.crossings[id];
  if (crossing.form == Form::slice)
    return require_width(context, snippet, pointer, crossing.element);
  if (crossing.is_sequence()) id = crossing.element;
  const bool has_pointee = crossing.is_sequence() || crossing.is_by_value();
  if (!has_pointee || !id.valid() || is_byte(context, id)) return;
  snippet.check(
      fmt::format("tn_same_width({}, {});", pointee_of(pointer), natural_type(context, id)));
}

}  // namespace tenon::specialise

#include "specialise/boundary/write_sequence.hpp"

#include <fmt/core.h>

#include <utility>

#include "core/crossing_facts.hpp"
#include "specialise/boundary/c_phrases.hpp"
#include "specialise/boundary/write.hpp"
#include "specialise/terms/functions.hpp"

namespace tenon::specialise {
namespace {

std::string indented(const std::string& lines) {
  std::string text = "  ";
  for (const char letter : lines) text += letter == '\n' ? "\n  " : std::string(1, letter);
  return text;
}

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
    if (room.empty() || has_pointers()) hold(whole_);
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
    if (is_converted()) value = convert_elements(value);
    if (core::ends_in_null(place_)) value = end_with_null(value);
    whole_ = items_ = snippet_.pass(member_.name, value);
  }

  sil::ValueId end_with_null(sil::ValueId pointers) {
    const std::string hole = snippet_.pass(member_.name, pointers);
    const core::Text text{fmt::format("tn_any(tn_end_with_null({}))", hole), place_.span};
    return evaluate_in_c(body_, marshalling_, text, context_.target.type_of(pointers),
                         member_.name);
  }

  bool has_pointers() const {
    return core::has_part(context_.source, element_, [&](core::CrossingId id) {
      const core::Crossing& part = context_.source.crossings[id];
      return part.is_sequence() || part.form == Form::option;
    });
  }

  void hold(const std::string& hole) {
    if (is_held(marshalling_, lifetime_))
      snippet_.acquire(held_result(marshalling_, hole, hole) + ';');
  }

  void take_slice(const core::Crossing& crossing, sil::ValueId value) {
    const MonoId number = context_.default_int();
    const MonoId triple = context_.types.tuple({type_of(crossing.element), number, number});
    const Values parts = body_.fields(
        {triple, call_marshal(body_, "base", {{type_of(member_.crossing), value}}, triple)});
    take_whole(context_.source.crossings[crossing.element], parts[0]);
    if (marshalling_.gathers && !is_converted())
      snippet_.acquire(fmt::format("tn_gather({});", whole_));
    const std::string start = snippet_.pass("start", parts[1]);
    count_ = snippet_.pass("count", parts[2]);
    if (!is_converted()) original_ = original_of(start);
    items_ = fmt::format("{} + {}", items_, start);
  }

  /// A slice of an argument points into the caller's own memory, rather than into ML's copy.
  std::string original_of(const std::string& start) {
    if (marshalling_.copies.empty()) return "";
    std::string base = items_;
    for (const auto& [copy, original] : marshalling_.copies) {
      base = fmt::format("tn_original({}, {}, {})", base, snippet_.pass("copy", copy),
                         snippet_.pass("original", original));
    }
    return fmt::format("tn_bytes_on({}, {})", base, size_of(start));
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
    inner.code.deliver(element_to_c(inner, each, item), {});
    return call_marshal(body_, "map", {{arrow, closure}, {context_.vector_of(element), vector}},
                        context_.vector_of(in_c));
  }

  /// The vector keeps alive what its elements point to, but for the middle of a string. So the
  /// bases of slices are gathered, and held as one.
  sil::ValueId element_to_c(Body& inner, const core::Member& element, sil::ValueId item) {
    const bool gathers =
        is_held(marshalling_, lifetime_) && core::has_part(context_.source, element_, Form::slice);
    if (gathers) {
      const std::string site = snippet_.pass(member_.name + "_bases", item);
      snippet_.acquire(held_result(marshalling_, site, "tn_gathered()") + ';');
    }
    std::string holder = std::exchange(marshalling_.holder, "");
    const bool gathered = std::exchange(marshalling_.gathers, marshalling_.gathers || gathers);
    const sil::ValueId made = to_c_value(inner, marshalling_, element, item, lifetime_);
    marshalling_.holder = std::move(holder);
    marshalling_.gathers = gathered;
    return made;
  }

  std::string size_of(const std::string& count) {
    if (is_bytes()) return "(size_t)" + count;
    return fmt::format("(size_t){} * sizeof *{}", count, as_operand(items_));
  }

  void point() {
    if (!place_.length.empty() && !core::ends_in_null(place_))
      store_length(snippet_, place_, count_);
    if (place_.value.pointee != "void")
      require_width(context_, snippet_, target_, member_.crossing);
    const bool stays =
        lifetime_.kind == core::Lifetime::Kind::ml || lifetime_.kind == core::Lifetime::Kind::call;
    const std::string& own = original_.empty() ? items_ : original_;
    const std::string pointer = stays ? own : copy_for_c(lifetime_, items_, size_of(count_));
    snippet_.acquire(fmt::format("{} = tn_any({});", target_, pointer));
  }

  /// The length is stored first, so that a caller who is short of room learns how much it needs.
  void copy(std::string room) {
    if (!place_.is_array) room = fmt::format("{} ? 0 : {}", snippet_.is_null(target_), room);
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
    if (context_.source.crossings[element_].form == Form::option)
      require_width(context_, snippet_, pointee_of(target_), element_);
    const std::string index = snippet_.local("size_t", "index");
    const bool is_untyped = snippet_.type_of(pointee_of(target_)) == "void";
    const std::string items = is_untyped ? typed_pointer(context_, target_, element_) : target_;
    std::string item = fmt::format("{}[{}]", as_operand(items_), index);
    // Only C converts a `void *` or a pointer to `char` by itself.
    const core::Crossing& element = context_.source.crossings[element_];
    if (!element.is_by_value() && element.form != Form::foreign) item = "tn_any(" + item + ')';
    const std::string store = checked_store(snippet_, scalar_of(context_, element_),
                                            fmt::format("{}[{}]", as_operand(items), index), item);
    snippet_.check(fmt::format("for ({0} = 0; {0} < (size_t){1} && {0} < {2}; {0}++) {{\n{3}\n}}",
                               index, count_, available, indented(store)));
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
  /// The hole for the string or the vector that the elements are in.
  std::string whole_;
  /// Where the elements are if they may be the caller's own, or empty.
  std::string original_;
  bool ends_in_nul_ = false;
};

}  // namespace

void write_sequence(Body& body, Marshalling& marshalling, Snippet& snippet,
                    const core::Member& member, sil::ValueId value,
                    const core::Lifetime& lifetime) {
  SequenceWriter(body, marshalling, snippet, member, lifetime).write(value);
}

std::string checked_store(Snippet& snippet, const core::Scalar* type, const std::string& target,
                          const std::string& value) {
  const std::string spelling = snippet.type_of(target);
  const bool needs_spare = spelling.empty() && !always_fits(type, "") && !snippet.owns(target);
  return store_scalar(type, target, value, spelling,
                      needs_spare ? snippet.local("tn_word64", "old") : "");
}

void store_length(Snippet& snippet, const core::CPlace& place, const std::string& count) {
  if (core::is_computed_length(place.length.text)) return;
  constexpr core::Scalar number = core::Scalar::int64;
  const std::string length = contents_of(place.length);
  const std::string store = snippet.type_of(length) == "size_t"
                                ? fmt::format("{} = (size_t){};", length, count)
                                : checked_store(snippet, &number, length, count);
  snippet.check(place.length.through
                    ? fmt::format("if ({} != NULL) {{\n{}\n}}", place.length.text, indented(store))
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

bool is_held(const Marshalling& marshalling, const core::Lifetime& lifetime) {
  return lifetime.kind == core::Lifetime::Kind::ml && !marshalling.holder.empty();
}

std::string held_result(const Marshalling& marshalling, const std::string& hole,
                        const std::string& pointer) {
  return fmt::format("tn_hold_result(\"{}.{}\", {})", marshalling.holder,
                     hole.substr(1, hole.size() - 2), pointer);
}

void require_width(Specialisation& context, Snippet& snippet, const std::string& pointer,
                   core::CrossingId id) {
  using Form = core::Crossing::Form;
  const core::Crossing& crossing = context.source.crossings[id];
  if (crossing.form == Form::slice || crossing.form == Form::option)
    return require_width(context, snippet, pointer, crossing.element);
  if (crossing.is_sequence()) id = crossing.element;
  const bool has_pointee = crossing.is_sequence() || crossing.is_by_value();
  if (!has_pointee || !id.valid() || is_byte(context, id)) return;
  const std::string type = natural_type(context, id);
  const std::string in_c = snippet.type_of(pointee_of(pointer));
  if (in_c == "void") return;
  if (in_c != type && context.source.crossings[id].is_by_value()) {
    snippet.check(fmt::format("TN_SAME_WIDTH(ml_must_have_the_width_of_c, sizeof {}, sizeof({}));",
                              pointee_of(pointer), type));
  }
  if (context.source.crossings[id].form == Form::option)
    require_width(context, snippet, pointee_of(pointer), id);
}

}  // namespace tenon::specialise

#include "specialise/boundary/converting_primitive.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "core/crossing_facts.hpp"
#include "core/macro.hpp"
#include "specialise/boundary/c_phrases.hpp"
#include "specialise/boundary/callbacks.hpp"
#include "specialise/boundary/hole_types.hpp"
#include "specialise/boundary/primitives.hpp"
#include "specialise/boundary/read.hpp"
#include "specialise/boundary/write.hpp"

namespace tenon::specialise {
namespace {

/// Where the C form of a slot's value is.
enum class Home {
  /// As the back end passes it, with no conversion.
  plain,
  /// In the slot's hole.
  hole,
  /// In room that tenon allocates, and to which the hole points.
  room,
  /// At a place that the slot states.
  place,
};

Home home_of(const core::Slot& slot) {
  if (!slot.conversion) return Home::plain;
  if (!slot.conversion->place.value.empty()) return Home::place;
  return slot.conversion->place.capacity.empty() ? Home::hole : Home::room;
}

std::string hole_called(const std::string& name) {
  return '`' + name + '`';
}

bool is_freed(const core::CPlace& place) {
  return place.lifetime && place.lifetime->kind == core::Lifetime::Kind::allocated;
}

class ConvertingCall {
 public:
  using Form = core::Crossing::Form;

  ConvertingCall(Body& body, const core::Primitive& declared)
      : body_(body),
        context_(body.context),
        target_(context_.target),
        macro_(declared),
        marshalling_{declared.origin} {}

  /// Gives the results.
  Values call(const Values& arguments) {
    const auto& parameters = macro_.parameters;
    // Room and places may name the other parameters.
    for (const Home home : {Home::plain, Home::hole, Home::room, Home::place}) {
      for (std::size_t index = 0; index < parameters.size(); ++index) {
        if (home_of(parameters[index]) == home) pass(parameters[index], arguments[index]);
      }
    }
    for (const core::Slot& slot : macro_.results) expect(slot);
    const sil::PrimitiveId primitive = import_primitive(context_, macro_, parameters_, results_);
    body_.code.locate(macro_.span);
    body_.code.emit(arrivals_, sil::CallPrimitive{primitive}, operands_);

    for (const auto& [array, elements] : arrays_) copy_back(array, elements);
    Values results;
    for (const core::Slot& slot : macro_.results) results.push_back(result_of(slot));
    Snippet ending = snippet();
    for (const std::string& statement : ending_) ending.commit(statement);
    ending.emit();
    return results;
  }

 private:
  Snippet snippet() { return {body_, marshalling_, macro_.span}; }
  sil::TypeId type_in_c(const std::string& text) { return c_type(context_, macro_.origin, text); }
  sil::ValueId value_in(const std::string& hole) const { return marshalling_.holes.peek(hole); }
  sil::TypeId count_type() { return context_.layouts.of(context_.default_int()); }
  const core::Crossing& crossing(const core::Member& member) const {
    return context_.source.crossings[member.crossing];
  }

  /// Lets places and snippets name a value that the macro calls `name`. Gives their hole for it.
  std::string remember(const std::string& name, sil::ValueId value) {
    return texts_[hole_called(name)] = marshalling_.holes.add(name, value);
  }

  /// The same for a slot's SIL values, of which an optional string has two.
  void remember_plain(const std::string& name, const Values& values) {
    const std::string last = remember(name, values.back());
    if (values.size() == 1) return;
    const std::string is_present = marshalling_.holes.add("has_" + name, values.front());
    texts_[hole_called(name)] = fmt::format("({} ? {} : NULL)", is_present, last);
  }

  /// The member, with the holes of snippets in its place instead of the macro's.
  core::Member for_snippets(core::Member member) const {
    core::CPlace& place = member.place;
    if (place.value.empty()) place.value.text = hole_called(member.name);
    for (std::string* part :
         {&place.value.text, &place.length.text, &place.capacity, &place.data}) {
      std::string filled;
      for (const core::MacroPiece& piece : core::split_macro(*part)) {
        const std::string written = part->substr(piece.begin, piece.end - piece.begin);
        filled += piece.kind == core::MacroPiece::Kind::text    ? written
                  : piece.kind == core::MacroPiece::Kind::value ? texts_.at(hole_called(piece.text))
                                                                : texts_.at(written);
      }
      *part = std::move(filled);
    }
    return member;
  }

  std::string add_parameter(const std::string& name, sil::ValueId value,
                            core::Keeping keeping = {}) {
    parameters_.push_back(
        {.name = name, .type = target_.type_of(value), .keeping = std::move(keeping)});
    operands_.push_back(value);
    return remember(name, value);
  }

  void add_result(const std::string& name, const std::string& hint, sil::TypeId type) {
    results_.push_back({.name = name, .type = type, .starts_zero = true});
    arrivals_.push_back(target_.add_local(type, hint));
    remember(name, arrivals_.back());
  }

  void pass(const core::Slot& slot, sil::ValueId value) {
    switch (home_of(slot)) {
      case Home::plain:
        return pass_plain(slot, value);
      case Home::hole:
        return pass_converted(slot, value);
      case Home::room:
        return pass_in_room(*slot.conversion, value);
      case Home::place:
        write_to_c(body_, marshalling_, for_snippets(*slot.conversion), value);
    }
  }

  void pass_plain(const core::Slot& slot, sil::ValueId value) {
    const Crossing plain = crossing_of_slot(context_, slot);
    Values sent;
    send(body_, plain, value, sent);
    parameters_.push_back(plain.slot);
    operands_.insert(operands_.end(), sent.begin(), sent.end());
    remember_plain(slot.name, sent);
    // A result may point into what the value owns.
    if (sil::is_finalised(target_, plain.slot.type)) {
      ending_.push_back(fmt::format("TN_UNUSED({});", texts_.at(hole_called(slot.name))));
    }
  }

  void pass_converted(const core::Slot& slot, sil::ValueId value) {
    core::Member member = *slot.conversion;
    if (slot.keeping.kind != core::Keeping::Kind::none) {
      const sil::ConstructorId box = handle_box(context_, member.crossing);
      add_parameter(slot.name, body_.code.construct(box, {value}), slot.keeping);
    } else if (crossing(member).is_by_value()) {
      const std::string hole =
          add_parameter(slot.name, to_c_value(body_, marshalling_, member, value, {}));
      keep(member, '&' + hole);
    } else {
      pass_pointer(std::move(member), value);
    }
  }

  void pass_pointer(core::Member member, sil::ValueId value) {
    const std::string& name = member.name;
    core::CPlace& place = member.place;
    const bool is_counted = !core::ends_in_null(place);
    const bool is_copied_back =
        is_counted && crossing(member).form == Form::array && !place.lifetime;
    const bool has_length = is_copied_back || (is_counted && !place.length.empty());
    Snippet write = snippet();
    place.value.text = write.result(name, type_in_c(type_of_hole(context_, member.crossing)));
    if (has_length) place.length.text = write.result(name + "_length", count_type());
    add_write(body_, marshalling_, write, member, value, {});
    write.emit();
    keep(member, add_parameter(name, value_in(place.value.text)));
    if (has_length) add_parameter(name + ".length", value_in(place.length.text));
    if (is_copied_back) arrays_.emplace_back(value, std::move(member));
  }

  /// C may hold its only pointer to the converted value where the collector does not look.
  void keep(const core::Member& member, const std::string& pointer) {
    const auto& lifetime = member.place.lifetime;
    if (lifetime && lifetime->kind != core::Lifetime::Kind::call) return;
    if (has_pointers(context_.source, member.crossing))
      ending_.push_back(fmt::format("tn_keep({});", pointer));
  }

  /// Gives the hole for its capacity.
  std::string add_room(core::Member member) {
    member.place.length = {};
    member.place.value.text = "room";
    const std::string wanted = for_snippets(member).place.capacity;
    Snippet make(body_, marshalling_, member.place.span);
    std::string capacity = make.result(member.name + "_room", count_type());
    const std::string room =
        make.result(member.name, type_in_c(type_of_hole(context_, member.crossing)));
    make.check(fmt::format("{0} = {1};\nif ({0} < 0) `raise Range`;", capacity, wanted));
    make.acquire(fmt::format("{0} = tn_any(tn_new_room({1}, sizeof *{0}));", room, capacity));
    make.emit();
    ending_.push_back(fmt::format("tn_keep({});", add_parameter(member.name, value_in(room))));
    return capacities_[member.name] = capacity;
  }

  void pass_in_room(core::Member member, sil::ValueId value) {
    const std::string capacity = add_room(member);
    Snippet write(body_, marshalling_, member.place.span);
    const bool has_length = !member.place.length.empty();
    member.place.value.text = texts_.at(hole_called(member.name));
    member.place.capacity = capacity;
    if (has_length) member.place.length.text = write.result(member.name + "_length", count_type());
    add_write(body_, marshalling_, write, member, value, {});
    // What is cut tells the length that it would have needed.
    if (has_length && member.place.cut) {
      const bool has_nul = crossing(member).form == Form::string;
      const std::string most = has_nul ? fmt::format("{0} - ({0} > 0)", capacity) : capacity;
      write.commit(fmt::format("if ({0} > {1}) {0} = {1};", member.place.length.text, most));
    }
    write.emit();
    if (has_length) add_parameter(member.name + ".length", value_in(member.place.length.text));
  }

  void copy_back(sil::ValueId array, const core::Member& elements) {
    const MonoId type = context_.closed_type(crossing(elements).type);
    const sil::ValueId changed = read_from_c(body_, marshalling_, elements);
    call_marshal(body_, "overwrite", {{type, array}, {type, changed}}, context_.types.unit());
  }

  void expect(const core::Slot& slot) {
    if (home_of(slot) == Home::plain) {
      const Crossing plain = crossing_of_slot(context_, slot);
      results_.push_back(plain.slot);
      return remember_plain(
          slot.name, plain_results_[slot.name] = expect_from_host(context_, plain, arrivals_));
    }
    if (home_of(slot) == Home::place) return;
    const core::Member& member = *slot.conversion;
    const std::string& name = slot.name;
    if (home_of(slot) == Home::room) {
      add_room(member);
    } else {
      add_result(name, name, type_in_c(type_of_result_hole(context_, member.crossing)));
      if (!macro_.constant) secure(member);
    }
    if (member.place.length.text == hole_called(name + ".length")) {
      add_result(name + ".length", name + "_length", count_type());
    }
    if (!member.place.data.empty()) add_result(name + ".data", name + "_data", type_in_c("void *"));
  }

  /// How many elements a result points to, in the macro's words.
  static std::string count_of(const core::Member& member) {
    const std::string hole = hole_called(member.name);
    if (core::ends_in_null(member.place)) return fmt::format("tn_length_with_null({})", hole);
    if (member.place.length.empty()) return fmt::format("tn_length_of_text({})", hole);
    return member.place.length.text;
  }

  /// A result may point to the macro's locals, so the macro itself ends with a copy of that block.
  void secure(const core::Member& member) {
    const std::string element = pointee_of_hole(context_, member.crossing);
    const core::Crossing& outer = crossing(member);
    const core::Crossing& bare =
        outer.form == Form::option ? context_.source.crossings[outer.element] : outer;
    if (element.empty() || bare.form == Form::buffer) return;
    const std::string hole = hole_called(member.name);
    const std::string count = bare.is_sequence() ? count_of(member) : "1";
    const std::string copy =
        fmt::format("{0} = tn_any(tn_copy_block({0}, {1}, sizeof({2})));", hole, count, element);
    macro_.text.text += is_freed(member.place) ? fmt::format(
                                                     "\nif ({0} != NULL) {{\n  void *block_in_c = "
                                                     "(void *){0};\n  {1}\n  {2}(block_in_c);\n}}",
                                                     hole, copy, member.place.lifetime->text)
                                               : '\n' + copy;
  }

  sil::ValueId result_of(const core::Slot& slot) {
    const Home home = home_of(slot);
    if (home == Home::plain) {
      return receive(body_, crossing_of_slot(context_, slot), plain_results_.at(slot.name));
    }
    core::Member member = for_snippets(*slot.conversion);
    core::CPlace& place = member.place;
    const std::string pointer = as_operand(place.value.text);
    if (home == Home::room) place.capacity = capacities_.at(slot.name);
    if (home == Home::hole && pointee_of_hole(context_, member.crossing).ends_with('*')) {
      place.value.text = fmt::format("(({}){})", type_of_hole(context_, member.crossing), pointer);
    }
    if (place.releases) ending_.push_back(fmt::format("tn_release_data((void *){});", pointer));
    if (home == Home::place && is_freed(place)) {
      ending_.push_back(
          fmt::format("if ({0} != NULL) {1}((void *){0});", pointer, place.lifetime->text));
    }
    return read_from_c(body_, marshalling_, member);
  }

  Body& body_;
  Specialisation& context_;
  sil::Program& target_;
  /// A copy, whose text may grow.
  core::Primitive macro_;
  Marshalling marshalling_;

  // The macro's slots, and the SIL values for them.
  std::vector<sil::Slot> parameters_, results_;
  Values operands_, arrivals_;

  /// What a snippet writes for each of the macro's holes.
  std::map<std::string, std::string> texts_;
  // By the name of a slot.
  std::map<std::string, std::string> capacities_;
  std::map<std::string, Values> plain_results_;
  /// Each array whose elements are converted, and where those are.
  std::vector<std::pair<sil::ValueId, core::Member>> arrays_;
  /// The statements that run once every result has been read.
  std::vector<std::string> ending_;
};

}  // namespace

bool converts(const core::Primitive& primitive) {
  const auto is_converted = [](const core::Slot& slot) { return slot.conversion.has_value(); };
  return std::ranges::any_of(primitive.parameters, is_converted) ||
         std::ranges::any_of(primitive.results, is_converted);
}

sil::FunctionId converting_primitive(Specialisation& context, core::PrimitiveId primitive,
                                     MonoId result) {
  if (const auto known = context.converting_primitives[primitive]; known.valid()) return known;
  const core::Primitive& declared = context.source.primitives[primitive];
  Values arguments;
  for (const core::Slot& slot : declared.parameters) {
    const sil::TypeId type = context.layouts.of(context.closed_type(slot.type));
    arguments.push_back(context.target.add_local(type, slot.name));
  }
  const sil::Function heading{
      .name = context.source.templates[declared.origin].name + '_' + declared.name,
      .span = declared.span,
      .results = {context.layouts.of(result)},
      .top_level = true};
  Body body{context, context.top_level, sil::Builder(context.target, heading, arguments)};
  body.code.deliver(body.whole(pack(result, ConvertingCall(body, declared).call(arguments))), {});
  return context.converting_primitives[primitive] = body.code.id();
}

}  // namespace tenon::specialise

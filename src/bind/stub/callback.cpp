#include "bind/stub/callback.hpp"

#include <fmt/core.h>

#include "bind/stub/layout.hpp"
#include "bind/stub/wording.hpp"

namespace tenon::bind::stub {
namespace {

/// Here ML is the caller: it gives the parameters, and takes the results.
class CallbackGuesser {
 public:
  CallbackGuesser(Types& types, const CType& function, Notes& notes)
      : types_(types), function_(function), notes_(notes), signature_(function) {}

  Signature guess(bool has_context) {
    Siblings& in_c = signature_.in_c;
    if (has_context) {
      const Index context = *context_parameter(function_);
      in_c.take(context);
      signature_.set_hole(context, "data");
    }
    for (const bool wants_pointers : {true, false}) {
      for (Index index = 0; index < in_c.size(); ++index) {
        if (in_c.is_taken(index) || in_c[index].type.is_address() != wants_pointers) continue;
        in_c.take(index);
        if (wants_pointers ? guess_pointer(index) : give(index, value_at(index))) continue;
        notes_.omissions.push_back(fmt::format("{}, which gets 0", signature_.c_name(index)));
      }
    }
    guess_result();
    return signature_;
  }

 private:
  using Index = Signature::Index;

  std::optional<MlType> value_at(Index index) {
    return types_.value(signature_.in_c[index].type, signature_.in_c[index].name);
  }

  /// The hole `data` is the context's, so a parameter of that name needs another.
  std::string label(Index index) {
    if (signature_.label(index) != "data") return signature_.label(index);
    if (other_data_.empty()) other_data_ = signature_.claim_label("contents");
    return other_data_;
  }

  bool give(Index index, const std::optional<MlType>& type) {
    if (!type || !type->can_write) return false;
    signature_.add_parameter(index, {label(index), *type});
    return true;
  }

  bool guess_pointer(Index index) {
    const CType& type = signature_.in_c[index].type;
    const CType& pointee = *type.inner;
    if (types_.is_handle(type)) return give(index, types_.handle(type));
    if (guess_sequence(index)) return true;
    if (pointee.is(Kind::character)) return give(index, ml_string());
    if (pointee.is(Kind::pointer) || pointee.is(Kind::function)) return false;
    const std::optional<MlType> one = type.is(Kind::pointer) && !pointee.is_byte()
                                          ? types_.value(pointee, signature_.in_c[index].name)
                                          : std::nullopt;
    if (!one) return give(index, ml_pointer());
    if (pointee.is_const) return give(index, one);
    if (pointee.is(Kind::record)) {
      if (one->can_write) notes_.guesses.push_back(label(index) + " is only read");
      return give(index, one);
    }
    notes_.guesses.push_back(label(index) + " is an out-parameter");
    signature_.add_result(index, {label(index), *one});
    return true;
  }

  bool guess_sequence(Index index) {
    const Declaration& items = signature_.in_c[index];
    const CType& element = *items.type.inner;
    Siblings trial = signature_.in_c;
    const std::optional<Index> length = trial.take_length(index);
    if (!length || (is_untyped_pointer(items.type) && names_context(items.name))) return false;
    // `realloc` takes no buffer, and a struct seldom comes in numbers unless its name says so.
    if (is_untyped_pointer(*function_.inner) ||
        (element.is(Kind::record) && !is_plural(items.name)))
      return false;
    const bool is_bytes = element.is(Kind::nothing) || element.is_byte();
    std::optional<MlType> type = types_.sequence(element, true);
    if (type && !element.is_const && (is_bytes || element.is(Kind::character))) {
      type = MlType{is_bytes ? "Word8Array.array" : "CharArray.array"};
    }
    if (!give(index, type)) return false;
    signature_.in_c.take(*length);
    signature_.set_hole(*length, label(index) + ".length");
    notes_.guesses.push_back(fmt::format("{} is the length of {}", signature_.c_name(*length),
                                         signature_.c_name(index)));
    return true;
  }

  void guess_result() {
    const CType& result = *function_.inner;
    if (result.is(Kind::nothing)) return;
    std::optional<MlType> type = types_.value(result, "");
    if (types_.is_handle(result)) {
      type = types_.handle(result)->wrapped("option");
    } else if (result.points_to(Kind::character)) {
      type = ml_string().wrapped("option");
    } else if (is_untyped_pointer(result)) {
      type = ml_pointer();
    }
    if (type) {
      signature_.add_result(signature_.in_c.size(), {signature_.claim_label("result"), *type});
    } else {
      notes_.omissions.emplace_back("what it returns");
    }
  }

  Types& types_;
  const CType& function_;
  Notes& notes_;
  Signature signature_;
  std::string other_data_;
};

std::string product(const Words& factors) {
  return factors.empty() ? "unit" : join_words(factors, " * ");
}

}  // namespace

std::string Callback::in_clause(const std::string& name) const {
  const std::string results = join_words(texts_of(signature.results, &Slot::in_clause), ", ");
  const std::string heading = filled("  callback " + name + " (",
                                     texts_of(signature.parameters, &Slot::in_clause), ",", ")", 6);
  return continued(continued(heading, ": (" + results + ") =", 6),
                   quoted_c(signature.prototype(""), 4), 4);
}

std::string Callback::in_ml(const std::string& name) const {
  const auto type_name = [](const Slot& slot) { return slot.type.name; };
  Words parameters = texts_of(signature.parameters, type_name);
  if (parameters.empty()) parameters = {"unit"};
  const std::string type = continued(filled("type " + name + " = ", parameters, " *", "", 2),
                                     "-> " + product(texts_of(signature.results, type_name)), 2);
  if (parameters.size() == 1) return type;
  // A tuple does not say what its parts are.
  const Words labels = texts_of(signature.parameters, &Slot::label);
  return continued(type, filled(" (* ", labels, ",", " *)", 5), 1);
}

std::string Callback::structure() const {
  const auto of_type = [](const Slot& slot) { return slot.type.structure; };
  return fmt::format("({} -> {})", product(texts_of(signature.parameters, of_type)),
                     product(texts_of(signature.results, of_type)));
}

bool returns_bare_declarator(const CType& function) {
  return declare(*function.inner).find('(') != std::string::npos;
}

std::optional<Callback> guess_callback(Types& types, const CType& function, bool has_context,
                                       Notes& notes) {
  if (function.is_variadic || returns_bare_declarator(function)) return std::nullopt;
  for (const Declaration& parameter : function.parameters) {
    // A pointer or a number that ML does not give gets 0, but a struct cannot.
    const std::optional<MlType> value = types.value(parameter.type, "");
    if (!parameter.type.is_address() && !(value && value->can_write)) return std::nullopt;
  }
  return Callback{CallbackGuesser(types, function, notes).guess(has_context)};
}

}  // namespace tenon::bind::stub

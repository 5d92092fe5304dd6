#include "bind/stub/variable.hpp"

#include <fmt/core.h>

#include "bind/stub/layout.hpp"

namespace tenon::bind::stub {
namespace {

/// What a comment such as `the version, "1.4"` quotes.
std::string quotation_in(const std::string& comment) {
  const std::size_t open = comment.find('"');
  const std::size_t close = comment.find_first_of("\"\n", open + 1);
  const bool is_closed = open != comment.npos && close != comment.npos && comment[close] == '"';
  return is_closed ? comment.substr(open + 1, close - open - 1) : "";
}

/// The ML type, and a literal of it. Absent where ML has no literal for C to start from.
std::optional<std::pair<std::string, std::string>> literal_for(const Declaration& variable) {
  const CType& type = variable.type;
  if (type.is(Kind::integer)) return {{"int", "0"}};
  if (type.is(Kind::real)) return {{"real", "0.0"}};
  if (type.is(Kind::boolean)) return {{"bool", "false"}};
  if (type.is(Kind::character)) return {{"char", "#\"\\000\""}};
  if (!type.points_to(Kind::character)) return std::nullopt;
  const bool takes_any_text = type.size <= 0 && type.inner->is_const;
  return {{"string", quoted_c(takes_any_text ? quotation_in(variable.comment) : "")}};
}

void define_in_c(const CHeader& header, const Declaration& variable, Item& item) {
  CType type = variable.type;
  if (type.is(Kind::array) && type.size <= 0) type.size = 1;
  const CType* base = &type;
  while (base->is_address() && base->name.empty()) base = base->inner.get();
  const bool is_unnamed = base->name.empty() && !base->is(Kind::function);
  if (is_unnamed || (type.is(Kind::record) && !header.records.at(type.key).is_complete)) {
    item.notes.omissions.emplace_back("all of it, since its type has no name or no size");
    return;
  }
  item.notes.omissions.emplace_back("its value, which is zero");
  const bool is_aggregate = type.is(Kind::array) || type.is(Kind::record);
  const std::string code = declare(type, variable.name) + (is_aggregate ? " = {0};" : " = 0;");
  item.clause = continued("  code", quoted_c(code, 4), 4);
}

}  // namespace

void add_variable(Guesswork& work, const Declaration& variable) {
  Item item{.c_name = variable.name, .comment = variable.comment};
  if (const auto literal = literal_for(variable)) {
    const auto& [type, value] = *literal;
    const std::string name = work.names.value(variable.name);
    item.notes.guesses.emplace_back("its first value");
    item.clause = continued(fmt::format("  val {} : {} =", name, type),
                            quoted_c(declare(variable.type, variable.name), 4), 4);
    item.ml = fmt::format("val {} = {}", name, value);
  } else {
    define_in_c(work.types.header, variable, item);
  }
  work.draft.values.push_back(std::move(item));
}

}  // namespace tenon::bind::stub

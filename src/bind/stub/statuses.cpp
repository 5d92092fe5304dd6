#include "bind/stub/statuses.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "bind/stub/layout.hpp"
#include "bind/stub/wording.hpp"

namespace tenon::bind::stub {
namespace {

using Constants = std::vector<CConstant>;

bool means_success(const CConstant& code) {
  return has_word(code.name, {"ok", "success", "succeeded", "noerror", "noerr"}) ||
         says(code.name, {"no_err", "error_none", "err_none"});
}

bool means_failure(const CConstant& code) {
  return !means_success(code) && (names_error(code.name) || says(code.name, {"fail"}));
}

/// Absent if the constants are something else.
std::optional<StatusCodes> as_codes(const Constants& constants, const std::string& c_name) {
  const auto success = std::ranges::find_if(constants, means_success);
  const auto is_negative_failure = [](const CConstant& each) {
    return each.value < 0 && (means_failure(each) || says(each.name, {"_e"}));
  };
  StatusCodes codes{c_name};
  if (success == constants.end()) {
    std::ranges::copy_if(constants, std::back_inserter(codes.failures), is_negative_failure);
  } else {
    codes.success = success->name;
    std::set<long long> values{success->value};
    for (const CConstant& each : constants) {
      if (!means_success(each) && values.insert(each.value).second) codes.failures.push_back(each);
    }
  }
  return codes.failures.empty() ? std::nullopt : std::optional(codes);
}

const CConstant* first_saying(const Constants& codes, Phrases phrases) {
  for (const std::string_view phrase : phrases) {
    for (const CConstant& code : codes) {
      if (says(code.name + '$', {phrase})) return &code;
    }
  }
  return nullptr;
}

/// The arms for what tenon raises when a value does not fit.
Words misfit_arms(const Constants& codes) {
  Words arms;
  if (const CConstant* full = first_saying(codes, {"nospc", "space", "small", "buf", "full"})) {
    arms.push_back("Boundary.Room => " + quoted_c(full->name));
  }
  if (const CConstant* bad =
          first_saying(codes, {"inval$", "invalid$", "arg", "param", "misuse"})) {
    for (const char* misfit : {"Null", "Range", "Unknown"}) {
      arms.push_back(fmt::format("Boundary.{} => {}", misfit, quoted_c(bad->name)));
    }
  }
  return arms;
}

}  // namespace

std::string StatusCodes::fallback() const {
  for (const CConstant& code : failures) {
    if (says(code.comment, {"any other", "generic", "unspecified", "internal"})) return code.name;
  }
  const CConstant* general = first_saying(
      failures, {"internal", "unknown$", "other", "fail$", "failed$", "failure$", "mem", "error$"});
  return (general != nullptr ? general : &failures.front())->name;
}

std::string StatusCodes::for_bad_input(const std::string& comment) const {
  for (const CConstant& code : failures) {
    if (comment.find(code.name) != std::string::npos) return code.name;
  }
  const CConstant* likely = first_saying(failures, {"syntax", "parse", "inval", "error$"});
  return likely != nullptr ? likely->name : fallback();
}

bool StatusCodes::are_negative() const {
  return std::ranges::all_of(failures, [](const CConstant& code) { return code.value < 0; });
}

Statuses::Statuses(const CHeader& header, MlNames& names, Draft& draft)
    : names_(names), draft_(draft) {
  for (const auto& [key, each] : header.enums) {
    const bool has_success = std::ranges::any_of(each.constants, means_success);
    const auto codes = has_success ? as_codes(each.constants, each.spelling) : std::nullopt;
    if (codes) codes_[key] = *codes;
  }
  find_integer_codes(header);
}

/// They are macros, or an enum that no function returns.
void Statuses::find_integer_codes(const CHeader& header) {
  std::vector<Constants> candidates = header.macros;
  for (const auto& [key, each] : header.enums) {
    const auto returns_it = [&wanted = key](const CFunction& function) {
      return function.type.inner->key == wanted;
    };
    if (each.is_own && std::ranges::none_of(header.functions, returns_it)) {
      candidates.push_back(each.constants);
    }
  }
  const auto has_success = [](const Constants& each) {
    return std::ranges::any_of(each, means_success);
  };
  std::stable_partition(candidates.begin(), candidates.end(), has_success);
  for (const Constants& candidate : candidates) {
    if (const auto codes = as_codes(candidate, "")) codes_.try_emplace("", *codes);
  }
}

StatusCodes* Statuses::codes_for(const CType& result) {
  if (!result.is(Kind::enumeration) && !result.is(Kind::integer)) return nullptr;
  const auto found = codes_.find(result.key);
  return found != codes_.end() ? &found->second : nullptr;
}

std::string Statuses::use(StatusCodes& codes) {
  if (!codes.name.empty()) return codes.name;
  codes.name = items_.claim("status");
  Words c_names;
  for (const CConstant& code : codes.failures) c_names.push_back(code.name);
  const Words exceptions = names_.constructors(c_names);
  Words arms;
  Words declarations;
  for (std::size_t index = 0; index < exceptions.size(); ++index) {
    arms.push_back(exceptions[index] + " => " + quoted_c(c_names[index]));
    declarations.push_back(
        commented("exception " + exceptions[index], codes.failures[index].comment, 0));
  }
  append(arms, misfit_arms(codes.failures));
  arms.push_back("_ => " + quoted_c(codes.fallback()));
  used_.insert(c_names.begin(), c_names.end());
  used_.insert(codes.success);
  draft_.failures.push_back(
      {.c_name = codes.c_name,
       .notes = {{fmt::format("these are status codes, and {} also stands for any other failure",
                              codes.fallback())}},
       .clause = fmt::format("  failure {} =\n    returns {}\n    handle {}", codes.name,
                             quoted_c(codes.success), join_words(arms, "\n         | ")),
       .ml = join_words(declarations, "\n")});
  return codes.name;
}

std::string Statuses::exception_with(const std::string& payload) {
  std::string& name = exceptions_[payload];
  if (!name.empty()) return name;
  name = names_.constructors({"failed"}).front();
  draft_.failures.push_back({.ml = fmt::format("exception {} of {}", name, payload)});
  return name;
}

}  // namespace tenon::bind::stub

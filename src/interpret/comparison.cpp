#include "interpret/comparison.hpp"

#include <fmt/core.h>
#include <sys/wait.h>

#include <algorithm>
#include <cstring>

#include "interpret/ending.hpp"
#include "interpret/primitives/native.hpp"
#include "sil/call_graph.hpp"

namespace tenon::interpret {
namespace {

// A later version is taken to hang once it has used this much more time than the original.
constexpr unsigned spare_seconds = 5;
constexpr unsigned slowdown_allowed = 10;

/// Input that the program cannot read is left for whoever comes next.
bool may_read_input(const sil::Program& program, const Setting& setting) {
  bool reads = setting.library != nullptr;
  sil::for_each_primitive_call(program, [&](const sil::Statement&, sil::PrimitiveId id) {
    const sil::Primitive& primitive = program.primitives[id];
    reads =
        reads || (primitive.constant && full_name(program, primitive) == "PrimFile.standardInput");
  });
  return reads;
}

std::string describe_status(int status) {
  if (WIFEXITED(status)) return fmt::format("exit status {}", WEXITSTATUS(status));
  return fmt::format("signal {} ({})", WTERMSIG(status), strsignal(WTERMSIG(status)));
}

/// The line that has `position` in it, or the part of a long one that is near.
std::string excerpt(std::string_view text, std::size_t line_start, std::size_t position) {
  constexpr std::size_t reach = 40;
  if (line_start == text.size()) return "(nothing more)";
  const std::size_t begin = std::max(line_start + reach, position) - reach;
  const std::size_t end = std::min({text.find('\n', position), text.size(), position + reach});
  return std::string(text.substr(begin, end - begin));
}

std::string first_difference(const char* stream, std::string_view before, std::string_view after) {
  const auto differing = std::mismatch(before.begin(), before.end(), after.begin(), after.end());
  const std::string_view common(before.begin(), differing.first);
  const std::size_t line_start = common.rfind('\n') + 1;
  return fmt::format("{} differs at line {}\n  before: {}\n  after:  {}", stream,
                     std::count(common.begin(), common.end(), '\n') + 1,
                     excerpt(before, line_start, common.size()),
                     excerpt(after, line_start, common.size()));
}

}  // namespace

Comparison::Comparison(sil::Program original, Setting setting)
    : original_(std::move(original)),
      setting_(std::move(setting)),
      first_(observe(original_, setting_, may_read_input(original_, setting_))) {}

bool Comparison::ran_out() const {
  const auto ended_by = [&](const char* cause) {
    return expected().errors.ends_with(fmt::format("fatal error: {}\n", cause));
  };
  return ended_by(stack_overflow) || ended_by(out_of_memory);
}

std::optional<std::string> Comparison::difference(const sil::Program& program) const {
  const unsigned limit = spare_seconds + static_cast<unsigned>(slowdown_allowed * first_.seconds);
  const Observation run = replay(program, setting_, first_, limit);
  const Behaviour& seen = run.behaviour;
  if (!seen.fault.empty()) return "undefined behaviour: " + seen.fault;
  if (WIFSIGNALED(seen.status) && run.seconds + 1 >= limit) {
    return fmt::format("it has not ended after {} seconds", limit);
  }
  if (seen.output != expected().output) {
    return first_difference("standard output", expected().output, seen.output);
  }
  if (seen.errors != expected().errors) {
    return first_difference("standard error", expected().errors, seen.errors);
  }
  if (seen.status == expected().status) return std::nullopt;
  return fmt::format("it ends with {} instead of {}", describe_status(seen.status),
                     describe_status(expected().status));
}

}  // namespace tenon::interpret

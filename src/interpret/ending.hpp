#pragma once

#include <cstdio>
#include <cstdlib>

#include "interpret/output.hpp"

/// The ways in which a program ends, with the compiled program's words and statuses.
namespace tenon::interpret {

inline constexpr const char* out_of_memory = "out of memory";
inline constexpr const char* stack_overflow = "stack overflow";

[[noreturn]] inline void end_fatally(const char* cause) {
  std::fprintf(stderr, "fatal error: %s\n", cause);
  std::exit(EXIT_FAILURE);
}

[[noreturn]] inline void end_for_lost_output() {
  std::perror("fatal error: cannot write the output");
  std::exit(EXIT_FAILURE);
}

[[noreturn]] inline void exit_program(int status) {
  const bool is_written = flush_stream(stdout) && std::fflush(nullptr) == 0;
  if (!is_written && status == EXIT_SUCCESS) end_for_lost_output();
  std::exit(status);
}

}  // namespace tenon::interpret

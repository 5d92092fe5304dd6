#include "sil/memory/mode.hpp"

namespace tenon::sil {
namespace {

constexpr MemoryMode all_memory_modes[] = {
    {.name = "gc",
     .summary = "Boehm GC",
     .conservative = true,
     .reset_comment = "Does nothing, because this component has a garbage collector."},
    {.name = "arena",
     .summary = "no collector and release in bulk",
     .c_switch = "TN_ARENA",
     .frees_on_reset = true,
     .reset_comment =
         "Frees all that was allocated since initialisation. No call may be in progress."},
};

}  // namespace

std::span<const MemoryMode> memory_modes() {
  return all_memory_modes;
}

const MemoryMode* find_memory_mode(std::string_view name) {
  for (const MemoryMode& mode : all_memory_modes) {
    if (mode.name == name) return &mode;
  }
  return nullptr;
}

const MemoryMode& lightest_memory_mode() {
  return *find_memory_mode("arena");
}

}  // namespace tenon::sil

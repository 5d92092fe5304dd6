#pragma once

#include <string>
#include <vector>

namespace tenon::compile {

struct StageRecord {
  std::string name;
  double seconds = 0;
  /// The size of the program after the stage.
  std::vector<std::pair<std::string, std::size_t>> counts{};
};

/// What `--report=json` tells.
struct Report {
  std::vector<std::string> files{};
  std::vector<std::string> compile_flags{};
  std::vector<std::string> link_flags{};
  std::vector<std::string> packages{};
  /// The C names of the exported values, and of the exported types.
  std::vector<std::string> exports{};
  std::vector<std::string> exported_types{};
  std::vector<StageRecord> stages{};
};

}  // namespace tenon::compile

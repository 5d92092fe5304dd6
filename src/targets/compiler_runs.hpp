#pragma once

#include "backend/output.hpp"
#include "compile/session.hpp"
#include "os/process.hpp"

/// What building with the C compiler and with GNAT have in common. These throw `Failure`.
namespace tenon::targets {

/// Starts a compiler any number of times, passes on what it prints, and explains its failures.
class CompilerRuns {
 public:
  /// `advice` is for when `program` cannot be started.
  CompilerRuns(compile::Session& session, os::Temporaries& temporaries, std::string language,
               std::string program, std::string advice);

  /// Runs it in `folder`, or else here.
  void start(const Words& arguments, const std::string& folder = "");
  std::size_t running() const { return processes_.running(); }
  /// Waits for whichever ends first.
  void finish_one();
  void require_output(const std::string& path) const;

 private:
  compile::Session& session_;
  os::Temporaries& temporaries_;
  os::Processes processes_;
  std::string language_;
  std::string program_;
  std::string advice_;
};

/// How many files to compile at once.
std::size_t job_count(const compile::Options& options);

/// Whether a word of `--cflags` belongs after the objects.
bool is_for_linker(const std::string& flag);

/// Gives the path that the file has in the scratch folder.
std::string write_scratch_file(os::Temporaries& temporaries, const backend::File& file);

}  // namespace tenon::targets

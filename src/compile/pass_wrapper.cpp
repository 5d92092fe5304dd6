#include "compile/pass_wrapper.hpp"

#include <map>

namespace tenon::compile {
namespace {

/// Adds the last record to an earlier one of the same pass, and drops it.
void fold_last_into(std::vector<StageRecord>& stages, std::size_t index) {
  const StageRecord& last = stages.back();
  StageRecord& total = stages[index];
  total.seconds += last.seconds;
  for (std::size_t count = 0; count < last.counts.size(); ++count) {
    total.counts[count].second += last.counts[count].second;
  }
  stages.pop_back();
}

class SessionWrapper {
 public:
  explicit SessionWrapper(Session& session) : session_(session) {}

  void operator()(const PassRun& run) {
    std::vector<StageRecord>& stages = session_.report.stages;
    session_.stage(run.name, run.work);
    if (session_.options.report) stages.back().counts = run.measure();
    const auto [record, is_first_batch] = records_.emplace(run.position, stages.size() - 1);
    if (!is_first_batch) fold_last_into(stages, record->second);
    session_.dump(run.name, run.print);
    if (session_.options.verify) verify_pass(run, record->second + 1);
  }

 private:
  Session& session_;
  /// For each position in the list, the index of its record in the report.
  std::map<std::size_t, std::size_t> records_;
};

}  // namespace

PassWrapper pass_wrapper(Session& session) {
  return SessionWrapper(session);
}

}  // namespace tenon::compile

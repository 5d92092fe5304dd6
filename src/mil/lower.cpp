#include "mil/lower.hpp"

#include "mil/check/check.hpp"
#include "mil/print.hpp"
#include "mil/statements.hpp"
#include "sil/call_graph.hpp"

namespace tenon::mil {
namespace {

/// In SIL statements and blocks. A flow graph is much larger than the function that comes of it, so
/// a large program goes through the passes over functions in batches of about this size.
constexpr std::size_t batch_size = 5000;

std::size_t sil_size(const sil::Function& function) {
  std::size_t size = function.blocks.size();
  for (const sil::Block& block : function.blocks) size += block.statements.size();
  return size;
}

PassCounts counts_of(const std::vector<Draft>& batch, Forms forms) {
  std::size_t blocks = 0;
  std::size_t statements = 0;
  for (const Draft& draft : batch) {
    statements += statement_count(draft.function.body);
    if (!forms.has(Form::flow_graph)) continue;
    blocks += draft.graph.blocks.size();
    for (const Block& block : draft.graph.blocks) statements += statement_count(block.statements);
  }
  return {{"functions", batch.size()}, {"blocks", blocks}, {"statements", statements}};
}

PassCounts counts_of(const Program& program) {
  std::size_t statements = 0;
  for (const Function& function : program.functions) statements += statement_count(function.body);
  return {{"functions", program.functions.size()}, {"statements", statements}};
}

/// Takes a program through a list of passes, and keeps track of what they claim.
class PassRunner {
 public:
  PassRunner(Workspace& work, const PassWrapper& wrapper, std::span<const Pass> list)
      : work_(work),
        program_(work.program),
        wrapper_(wrapper),
        list_(list),
        functions_(sil::reachable_functions(program_.source)),
        signatures_(signatures_of(program_.source)) {}

  void run() {
    for (std::size_t position = 0; position < list_.size();) {
      if (is_over_functions(position)) {
        position = run_in_batches(position);
      } else {
        run_over_program(position++);
      }
    }
  }

 private:
  bool is_over_functions(std::size_t position) const {
    return position < list_.size() && std::holds_alternative<FunctionStep>(list_[position].run);
  }

  void wrap(const PassRun& run) {
    forms_ = list_[run.position].contract.after(forms_);
    if (wrapper_) return wrapper_(run);
    run.work();
  }

  void run_over_program(std::size_t position) {
    const Pass& pass = list_[position];
    wrap({pass.name, position, [&] { std::get<ProgramStep>(pass.run)(work_); },
          [&] { return counts_of(program_); }, [&] { return print(program_, forms_); },
          [&] {
            check({program_, signatures_, forms_});
          }});
  }

  /// Runs the passes over functions that start at `first`, and gives the position after them.
  std::size_t run_in_batches(std::size_t first) {
    std::size_t end = first;
    while (is_over_functions(end)) ++end;
    const Forms at_first = forms_;
    while (next_function_ < functions_.size()) {
      std::vector<Draft> batch = next_batch();
      forms_ = at_first;
      for (std::size_t position = first; position < end; ++position) run_over(batch, position);
      for (Draft& draft : batch) {
        program_.source.functions[draft.function.id].blocks = std::vector<sil::Block>();
        program_.functions.push_back(std::move(draft.function));
      }
    }
    return end;
  }

  std::vector<Draft> next_batch() {
    std::vector<Draft> batch;
    for (std::size_t size = 0; size < batch_size && next_function_ < functions_.size();) {
      const FunctionId id = functions_[next_function_++];
      size += sil_size(program_.source.functions[id]);
      batch.push_back({{.id = id}});
    }
    return batch;
  }

  void run_over(std::vector<Draft>& batch, std::size_t position) {
    const Pass& pass = list_[position];
    const auto rewrite_all = [&] {
      for (Draft& draft : batch) std::get<FunctionStep>(pass.run)(work_, draft);
    };
    const auto print_all = [&] {
      std::string text;
      for (const Draft& draft : batch) text += print(program_, draft, forms_);
      return text;
    };
    const auto check_all = [&] {
      for (const Draft& draft : batch) check({program_, signatures_, forms_}, draft);
    };
    wrap({pass.name, position, rewrite_all, [&] { return counts_of(batch, forms_); }, print_all,
          check_all});
  }

  Workspace& work_;
  Program& program_;
  const PassWrapper& wrapper_;
  std::span<const Pass> list_;
  std::vector<FunctionId> functions_;
  std::size_t next_function_ = 0;
  Signatures signatures_;
  Forms forms_;
};

}  // namespace

Program lower(sil::Program source, MacroReader& macros, const PassWrapper& wrapper,
              std::span<const Pass> list) {
  Program program{std::move(source)};
  {
    Workspace work{program, macros};
    PassRunner(work, wrapper, list).run();
  }
  return program;
}

}  // namespace tenon::mil

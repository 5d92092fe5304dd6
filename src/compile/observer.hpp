#pragma once

#include <string>
#include <string_view>

namespace tenon::compile {

/// Hears of a session's work while it goes on. This one ignores it all.
class Observer {
 public:
  virtual ~Observer() = default;

  /// A step begins, which is known to be `slow` or not.
  virtual void show_progress(std::string_view /*step*/, bool /*slow*/) {}
  /// A stage is over, so the diagnostics so far are complete.
  virtual void stage_ended() {}
  /// The program after a stage, where `Options::dumps` asks for it.
  virtual void show_dump(std::string_view /*stage*/, const std::string& /*text*/) {}
  /// What another program, such as the C compiler, has printed.
  virtual void relay(const std::string& /*program*/, const std::string& /*output*/) {}
};

}  // namespace tenon::compile

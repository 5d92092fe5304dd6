#pragma once

#include "backend/macro_store.hpp"
#include "c/macros/macro.hpp"

namespace tenon::c {

/// The macros of one program, read as C. Give the same one to `mil::lower` and then to `emit`.
/// The tokens of a user's macro know their origins.
class Macros : public backend::MacroStore<MacroTokens> {
 public:
  explicit Macros(const Sources& sources) : sources_(sources) {}

  bool renews_frames() const override { return true; }

 private:
  Reading read(const sil::Program& program, const sil::Primitive& primitive) const override;

  const Sources& sources_;
};

}  // namespace tenon::c

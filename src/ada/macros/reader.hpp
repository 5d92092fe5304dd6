#pragma once

#include "ada/text/token.hpp"
#include "backend/macro_store.hpp"

namespace tenon::ada {

/// The macros of one program, read as Ada. Give the same one to `mil::lower` and then to `emit`.
class Macros : public backend::MacroStore<Tokens> {
  Reading read(const sil::Program& program, const sil::Primitive& primitive) const override;
};

/// A template's statements, with a final semicolon supplied if it is missing.
Tokens tokenise_statements(std::string_view text);

}  // namespace tenon::ada

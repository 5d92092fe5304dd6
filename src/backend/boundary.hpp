#pragma once

#include <string>
#include <vector>

#include "backend/output.hpp"
#include "sil/program.hpp"

/// Questions about templates, and about the values that cross to and from the target language.
namespace tenon::backend {

using sil::is_finalised;

/// Whether a span is in a file that the user gave, rather than in the Basis.
bool is_users(const Span& span, const Sources& sources);

bool is_string(const sil::Slot& slot);
/// Whether the slot is a vector or an array.
bool is_sequence(const sil::Slot& slot);

/// The contents of a ref or the element of an array; absent for another type.
sil::TypeId element_of(const sil::Program& program, sil::TypeId type);

/// Whether a callback's closure travels through a pointer that the target keeps.
bool has_data(const sil::Callback& callback);

/// Names the slots of a primitive that calls the host: `argument0` and so on, and `result`.
void name_host_slots(sil::Primitive& primitive);

/// The folder that holds a file, or `.`.
std::string parent_of(const std::string& path);

/// The folder in which a template's own headers are.
std::string folder_of(const core::Template& origin, const Sources& sources);

void add_once(std::vector<std::string>& list, std::string item);

/// Adds the libraries and packages that a template names.
void add_libraries(const core::Template& origin, Output& output);

/// All of a template's text that the callback's function holds.
std::vector<const core::Text*> texts_of(const sil::Callback& callback);

}  // namespace tenon::backend

#pragma once

#include <vector>

#include "sil/program.hpp"

/// A link is a field of its own constructor's type, such as a list's tail. A cell is an object that
/// has links, and the cells of a value are those that it reaches by links alone.
namespace tenon::optimise {

/// By type index, whether the type has cells that may be overwritten.
std::vector<bool> linked_types(const sil::Program& program);

bool is_link(const sil::Constructor& constructor, std::size_t field);
bool has_links(const sil::Constructor& constructor);

/// By value index, whether a cell of the value may be stored or returned. A parameter for which
/// this is false is only borrowed: nothing of the argument is held once the call has ended.
std::vector<bool> find_kept_values(const sil::Program& program);

}  // namespace tenon::optimise

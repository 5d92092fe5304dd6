#pragma once

#include "c/program/c_emission.hpp"
#include "c/tree/printer.hpp"

/// What a template adds at file level.
namespace tenon::c {

/// Those of its headers that the file does not include yet.
void print_includes(const CEmission& context, const core::Template& origin, Printer& printer);

/// Where the host sees a template's types, their definitions go in `NAME.h` without the rest.
enum class CodePart { all, types, rest };

void print_code(const CEmission& context, const core::Template& origin, CodePart part,
                Printer& printer);

}  // namespace tenon::c

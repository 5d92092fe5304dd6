#pragma once

#include <cstdint>
#include <cstdio>
#include <string_view>

/// Writing through stdio's buffers without losing them to a signal or a full pipe, as
/// `runtime/c/output.h` does. A failure leaves its cause in errno.
namespace tenon::interpret {

bool write_stream(std::FILE* stream, std::string_view bytes);

/// Empties the buffer, even where that fails.
bool flush_stream(std::FILE* stream);

/// Writes what is buffered, and then the bytes. Gives how many of those surely went, or -1.
std::int64_t send_to_stream(std::FILE* stream, std::string_view bytes);

}  // namespace tenon::interpret

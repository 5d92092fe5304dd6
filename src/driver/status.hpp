#pragma once

namespace tenon::driver {

inline constexpr int status_success = 0;
inline constexpr int status_failure = 1;
inline constexpr int status_usage = 2;
inline constexpr int status_internal_error = 70;

}  // namespace tenon::driver

#pragma once

namespace tenon::driver {

/// `tenon stub`, which is part of the program tenon-bind. Gives the exit status.
int run_stub(int argc, char** argv);

}  // namespace tenon::driver

// An error that ends a command, and that the user can do something about.
#pragma once

#include <stdexcept>

namespace sidetrack {

constexpr int error_exit_code = 2;

/// Its text is shown after "sidetrack: ".
struct UserError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace sidetrack

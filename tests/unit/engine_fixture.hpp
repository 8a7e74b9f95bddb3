// A ready engine for unit tests: TEST_CASE_METHOD(EngineFixture, "name") { ... }
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "engine/engine.hpp"

namespace sidetrack {

class EngineFixture {
 public:
  EngineFixture();

  Cell parse(std::string_view text);
  /// As writeq/1 prints it.
  std::string show(Cell term);
  bool succeeds(std::string_view goal);

 private:
  std::unique_ptr<Engine> owned_;

 public:
  /// It has every strategy, index and built-in.
  Engine& engine = *owned_;
};

}  // namespace sidetrack

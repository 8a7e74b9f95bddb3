// The Prolog flags that C++ code reads. builtins/ names them and keeps the others.
#pragma once

#include "engine/terms/text.hpp"

namespace sidetrack {

enum class OnUnknown : std::uint8_t { Error, Fail, Warning };

struct Flags {
  bool iso = false;
  bool char_conversion = false;
  TextForm double_quotes = TextForm::Codes;
  TextForm back_quotes = TextForm::Codes;
  OnUnknown unknown = OnUnknown::Error;
};

}  // namespace sidetrack

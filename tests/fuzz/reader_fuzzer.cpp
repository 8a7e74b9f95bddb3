// A libFuzzer target, built and run by tools/fuzz. Whatever the bytes, the reader gives a term or a
// syntax error; and each term, once written with quotes, reads back as a variant of itself.
//
// The first byte chooses the mode and the operators. The rest is the program text.
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <mutex>

#include "engine/engine.hpp"
#include "engine/syntax/reader.hpp"
#include "tests/fuzz/round_trip.hpp"

namespace sidetrack {
namespace {

void read_all(Engine& engine, Stream& stream) {
  for (;;) {
    Cell term;
    try {
      const ReadResult result = read_term(engine, stream);
      if (result.is_end_of_file) return;
      term = result.term;
    } catch (const PrologError&) {
      continue;
    }
    if (const auto complaint = round_trip_complaint(engine, term)) {
      std::cerr << *complaint << '\n';
      std::abort();
    }
  }
}

}  // namespace
}  // namespace sidetrack

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace sidetrack;
  if (size == 0) return 0;
  // Making an engine would take most of the time of a run.
  static Engine plain;
  static Engine awkward;
  static std::once_flag once;
  std::call_once(once, define_awkward_operators, awkward);

  Engine& engine = (data[0] & 1) != 0 ? awkward : plain;
  engine.flags().iso = (data[0] & 2) != 0;
  engine.flags().double_quotes = (data[0] & 4) != 0 ? TextForm::String : TextForm::Codes;
  Cell* const top = engine.heap().top();
  Stream stream(memory_source(std::string(data + 1, data + size)));
  read_all(engine, stream);
  engine.heap().set_top(top);
  if (constexpr std::size_t many = 100'000; engine.atoms().size() > many) {
    engine.atoms().sweep(std::vector<bool>(engine.atoms().capacity()));
  }
  return 0;
}

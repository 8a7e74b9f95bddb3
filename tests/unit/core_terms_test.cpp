// The core of the library, as it is read at build time.
#include "builtins/loading/core_terms.hpp"

#include <algorithm>

#include "builtins/loading/boot.hpp"
#include "engine/source_library.hpp"
#include "engine/syntax/term_text.hpp"
#include "engine/terms/copy.hpp"
#include "tests/unit/catch.hpp"
#include "tests/unit/engine_fixture.hpp"

namespace sidetrack {
namespace {

/// Variants have equal blocks when they are copied to the same place.
std::vector<Cell> block_of(Heap& heap, Cell term) {
  const std::span<Cell> block = copy_to_block(heap, term, Attributes::Drop);
  heap.set_top(block.data());
  return {block.begin(), block.end()};
}

}  // namespace

TEST_CASE_METHOD(EngineFixture, "each core file has the clauses and lines of its text") {
  const SourceLibrary& library = engine.part<SourceLibrary>();
  const CoreTerms core = core_terms();
  CHECK(std::ssize(core.files) == std::ranges::count_if(library.files(), [](const auto& file) {
          return file.path.starts_with(core_folder);
        }));

  TermMaker maker(engine, core.texts);
  for (const CoreTerms::File& file : core.files) {
    std::size_t count = 0;
    const auto compare = [&](Cell read, std::uint32_t line) {
      CAPTURE(file.path, line);
      REQUIRE(count < file.clauses.size());
      const CoreTerms::Clause& clause = file.clauses[count++];
      const Cell made = maker.make(clause.steps);
      CHECK(clause.line == line);
      CHECK(block_of(engine.heap(), made) == block_of(engine.heap(), read));
    };
    read_clauses(engine, file.path, library.find(file.path).value_or(""), compare);
    CHECK(count == file.clauses.size());
  }
}

}  // namespace sidetrack

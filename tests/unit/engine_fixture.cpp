#include "tests/unit/engine_fixture.hpp"

#include "engine/syntax/term_text.hpp"
#include "tools/setup.hpp"

namespace sidetrack {

EngineFixture::EngineFixture() : owned_(make_engine()) {}

Cell EngineFixture::parse(std::string_view text) { return parse_term(engine, text); }
std::string EngineFixture::show(Cell term) { return quoted_text(engine, term); }
bool EngineFixture::succeeds(std::string_view goal) { return engine.solve_once(parse(goal)); }

}  // namespace sidetrack

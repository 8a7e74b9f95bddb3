// The plainest uses of the reader and the writer.
#include "engine/syntax/term_text.hpp"

#include "engine/syntax/reader.hpp"
#include "engine/syntax/writer.hpp"

namespace sidetrack {

void read_clauses(Engine& engine, std::string_view source, std::string_view text,
                  const std::function<void(Cell clause, std::uint32_t line)>& consume) {
  Stream stream{std::string(text)};
  stream.settings().file_name = source;
  for (;;) {
    const ReadResult clause = read_term(engine, stream);
    if (clause.is_end_of_file) return;
    consume(clause.term, clause.start.line);
  }
}

Cell parse_term(Engine& engine, std::string_view text) { return read_term(engine, text).term; }

std::string quoted_text(Engine& engine, Cell term) {
  return term_text(engine, term, WriteOptions::writeq());
}

}  // namespace sidetrack

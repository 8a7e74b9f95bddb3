// Compiled code as text, driven by the instruction table.
#include <absl/strings/str_cat.h>

#include "engine/compiler/clause_code.hpp"
#include "engine/engine.hpp"
#include "engine/syntax/term_text.hpp"

namespace sidetrack {
namespace {

std::string field_text(char role, std::uint16_t field) {
  switch (role) {
    case 'r':
    case 'w': return absl::StrCat(" x", field);
    case 'y':
    case 's': return absl::StrCat(" y", field);
    case 'n': return absl::StrCat(" ", field);
    case 'j': return field == 0 ? "" : absl::StrCat(" else +", field);
    default: return "";
  }
}

Cell operand_term(Heap& heap, char role, Instruction operand) {
  switch (role) {
    case 'f': return heap.make_indicator(operand.cell.as_functor());
    case 'p': return heap.make_indicator(operand.predicate->functor);
    case 't': return operand.stored->restore(heap);
    default: return operand.cell;
  }
}

void append_code(Engine& engine, const ClauseCode& code, std::string& text) {
  for (std::size_t at = 0; at < code.words.size(); at += info(code.words[at].op.opcode).size()) {
    const Operation operation = code.words[at].op;
    const std::string_view roles = info(operation.opcode).operands;
    text.append("    ").append(info(operation.opcode).name);
    text += field_text(roles[0], operation.a) + field_text(roles[1], operation.b) +
            field_text(roles[2], operation.c);
    if (roles.size() > 3) {
      const Cell operand = operand_term(engine.heap(), roles[3], code.words[at + 1]);
      absl::StrAppend(&text, " ", quoted_text(engine, operand));
    }
    text += '\n';
  }
}

}  // namespace

std::string disassemble(Engine& engine, Clause& clause) {
  std::string text;
  std::vector<Clause*> queue{&clause};
  for (std::size_t next = 0; next < queue.size(); ++next) {
    Clause& listed = *queue[next];
    if (!listed.code) compile_clause(engine, listed);
    if (next > 0) text += "  branch:\n";
    append_code(engine, *listed.code, text);
    for (const auto& auxiliary : listed.code->auxiliaries) {
      queue.insert(queue.end(), auxiliary->clauses().begin(), auxiliary->clauses().end());
    }
  }
  return text;
}

}  // namespace sidetrack

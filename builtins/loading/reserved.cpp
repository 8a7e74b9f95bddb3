#include "builtins/loading/reserved.hpp"

#include "engine/database/database.hpp"
#include "engine/engine.hpp"

namespace sidetrack {
namespace {

struct Reserved {
  std::string_view name;
  std::uint32_t lowest_arity;
  std::uint32_t highest_arity = lowest_arity;
};

// clang-format off
constexpr Reserved iso_builtins[] = {
    // 7.8 Control constructs, and 8.15 Logic and control
    {"true", 0}, {"fail", 0}, {"false", 0}, {"!", 0}, {",", 2}, {";", 2}, {"->", 2}, {"call", 1, 8},
    {"catch", 3}, {"throw", 1}, {"\\+", 1}, {"once", 1}, {"repeat", 0},
    // 8.2 Unification
    {"=", 2}, {"\\=", 2}, {"unify_with_occurs_check", 2}, {"subsumes_term", 2},
    // 8.3 Type tests
    {"var", 1}, {"nonvar", 1}, {"atom", 1}, {"number", 1}, {"integer", 1}, {"float", 1},
    {"atomic", 1}, {"compound", 1}, {"callable", 1}, {"ground", 1}, {"acyclic_term", 1},
    // 8.4 Comparison of terms
    {"==", 2}, {"\\==", 2}, {"@<", 2}, {"@=<", 2}, {"@>", 2}, {"@>=", 2}, {"compare", 3},
    {"sort", 2}, {"keysort", 2},
    // 8.5 Making terms and taking them apart
    {"functor", 3}, {"arg", 3}, {"=..", 2}, {"copy_term", 2}, {"term_variables", 2},
    // 8.6 and 8.7 Arithmetic
    {"is", 2}, {"=:=", 2}, {"=\\=", 2}, {"<", 2}, {"=<", 2}, {">", 2}, {">=", 2},
    // 8.8 and 8.9 The database
    {"clause", 2}, {"current_predicate", 1}, {"asserta", 1}, {"assertz", 1}, {"retract", 1},
    {"abolish", 1}, {"retractall", 1},
    // 8.10 All solutions
    {"findall", 3}, {"bagof", 3}, {"setof", 3},
    // 8.11 Streams
    {"current_input", 1}, {"current_output", 1}, {"set_input", 1}, {"set_output", 1},
    {"open", 3, 4}, {"close", 1, 2}, {"flush_output", 0, 1}, {"stream_property", 2},
    {"at_end_of_stream", 0, 1}, {"set_stream_position", 2},
    // 8.12 and 8.13 Characters and bytes
    {"get_char", 1, 2}, {"peek_char", 1, 2}, {"put_char", 1, 2}, {"nl", 0, 1},
    {"get_code", 1, 2}, {"peek_code", 1, 2}, {"put_code", 1, 2},
    {"get_byte", 1, 2}, {"peek_byte", 1, 2}, {"put_byte", 1, 2},
    // 8.14 Reading and writing terms
    {"read_term", 2, 3}, {"read", 1, 2}, {"write_term", 2, 3}, {"write", 1, 2}, {"writeq", 1, 2},
    {"write_canonical", 1, 2}, {"op", 3}, {"current_op", 3}, {"char_conversion", 2},
    {"current_char_conversion", 2},
    // 8.16 Atoms
    {"atom_length", 2}, {"atom_concat", 3}, {"sub_atom", 5}, {"atom_chars", 2}, {"atom_codes", 2},
    {"char_code", 2}, {"number_chars", 2}, {"number_codes", 2},
    // 8.17 Hooks
    {"set_prolog_flag", 2}, {"current_prolog_flag", 2}, {"halt", 0, 1},
};
// clang-format on

}  // namespace

void reserve_iso_builtins(Engine& engine) {
  Module& system = engine.database().system();
  for (const Reserved& row : iso_builtins) {
    for (std::uint32_t arity = row.lowest_arity; arity <= row.highest_arity; ++arity) {
      system.declare({engine.atom(row.name), arity}).is_reserved = true;
    }
  }
}

}  // namespace sidetrack

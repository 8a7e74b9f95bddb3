// Also the built-ins that take file names apart without looking at any file.
#include "builtins/io/file_names.hpp"

#include <cstdlib>
#include <filesystem>

#include "builtins/io/stream_arguments.hpp"
#include "builtins/topics.hpp"
#include "engine/terms/utf8.hpp"

namespace sidetrack {

std::optional<std::string> file_name_of(Engine& engine, Cell term) {
  std::optional<std::string> name = term == nil ? "[]" : text_of(engine, term);
  if (!name || name->find('\0') != std::string::npos) return std::nullopt;
  if (*name == "~" || name->starts_with("~/")) {
    if (const char* home = std::getenv("HOME")) name->replace(0, 1, home);
  }
  return name;
}

std::string expect_file_name(Engine& engine, Cell term) {
  if (std::optional<std::string> name = file_name_of(engine, term)) return std::move(*name);
  expect_text(engine, term);
  throw domain_error("file_name", term);
}

std::string absolute_path(const std::string& path) {
  std::error_code error;
  std::string absolute =
      std::filesystem::absolute(path.empty() ? "." : path, error).lexically_normal();
  if (error) throw system_error("cannot find the working directory: " + error.message());
  if (absolute.size() > 1 && absolute.ends_with('/')) absolute.pop_back();
  return from_system(absolute);
}

std::string from_system(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) {
    Decoded next = decode(Encoding::Utf8, bytes);
    if (next.status != Decoded::Status::Valid) next = decode(Encoding::Latin1, bytes);
    append_utf8(text, next.code);
    bytes.remove_prefix(next.bytes);
  }
  return text;
}

PrologError file_error(std::error_code cause, std::string_view action, std::string_view kind,
                       Cell culprit) {
  const std::string message = from_system(cause.message());
  switch (static_cast<std::errc>(cause.value())) {
    case std::errc::no_such_file_or_directory:
    case std::errc::not_a_directory: return existence_error(kind, culprit).because(message);
    case std::errc::too_many_files_open:
    case std::errc::too_many_files_open_in_system:
      return resource_error("open_files").because(message);
    case std::errc::no_space_on_device: return resource_error("disk_space").because(message);
    default: return permission_error(action, kind, culprit).because(message);
  }
}

namespace {

std::string_view without_final_slashes(std::string_view path) {
  while (path.size() > 1 && path.ends_with('/')) path.remove_suffix(1);
  return path;
}

bool file_base_name(Engine& engine, Arguments arguments) {
  const std::string text = expect_text(engine, arguments[0]);
  const std::string_view path = without_final_slashes(text);
  const std::string_view base = path == "/" ? path : path.substr(path.rfind('/') + 1);
  return engine.unify(arguments[1], engine.atom_cell(base));
}

bool file_directory_name(Engine& engine, Arguments arguments) {
  const std::string text = expect_text(engine, arguments[0]);
  const std::string_view path = without_final_slashes(text);
  const std::size_t slash = path.rfind('/');
  const std::string_view directory =
      slash == std::string_view::npos ? "." : without_final_slashes(path.substr(0, slash + 1));
  return engine.unify(arguments[1], engine.atom_cell(directory));
}

/// Unifies an unbound term with the atom, and compares any other as text.
bool unify_name(Engine& engine, Cell term, std::string_view name) {
  return term.is_variable() ? engine.unify(term, engine.atom_cell(name))
                            : expect_text(engine, term) == name;
}

bool file_name_extension(Engine& engine, Arguments arguments) {
  const auto given_suffix = [&] {
    const std::string extension = expect_text(engine, arguments[1]);
    return extension.empty() || extension.starts_with('.') ? extension : "." + extension;
  };
  if (arguments[2].is_variable()) {
    const std::string base = expect_text(engine, arguments[0]);
    const std::string suffix = given_suffix();
    return unify_name(engine, arguments[2], base.ends_with(suffix) ? base : base + suffix);
  }
  const std::string name = expect_text(engine, arguments[2]);
  if (!arguments[1].is_variable() && !given_suffix().empty()) {
    const std::string suffix = given_suffix();
    return name.ends_with(suffix) &&
           unify_name(engine, arguments[0], name.substr(0, name.size() - suffix.size()));
  }
  const std::size_t dot = name.find_last_of("./");
  const bool has_extension = dot != std::string::npos && name[dot] == '.';
  return unify_name(engine, arguments[0], has_extension ? name.substr(0, dot) : name) &&
         unify_name(engine, arguments[1], has_extension ? name.substr(dot + 1) : "");
}

bool directory_file_path(Engine& engine, Arguments arguments) {
  if (arguments[0].is_variable() && arguments[1].is_variable()) {
    const Cell directory[] = {arguments[2], arguments[0]};
    const Cell base[] = {arguments[2], arguments[1]};
    return file_directory_name(engine, Arguments(directory)) &&
           file_base_name(engine, Arguments(base));
  }
  if (arguments[0].is_variable()) {
    const std::string path = expect_text(engine, arguments[2]);
    const std::string suffix = "/" + expect_text(engine, arguments[1]);
    if (path == suffix.substr(1)) return unify_name(engine, arguments[0], ".");
    if (path == suffix) return unify_name(engine, arguments[0], "/");
    return path.ends_with(suffix) &&
           unify_name(engine, arguments[0], path.substr(0, path.size() - suffix.size()));
  }
  std::string prefix = expect_text(engine, arguments[0]);
  if (prefix == ".") prefix.clear();
  if (!prefix.empty() && !prefix.ends_with('/')) prefix += '/';
  if (arguments[1].is_variable()) {
    const std::string path = expect_text(engine, arguments[2]);
    return path.starts_with(prefix) && unify_name(engine, arguments[1], path.substr(prefix.size()));
  }
  const std::string file = expect_text(engine, arguments[1]);
  return unify_name(engine, arguments[2], file.starts_with('/') ? file : prefix + file);
}

bool is_absolute_file_name(Engine& engine, Arguments arguments) {
  const std::optional<std::string> name = file_name_of(engine, arguments[0]);
  return name && name->starts_with('/');
}

bool absolute_name(Engine& engine, Arguments arguments) {
  const std::filesystem::path directory = expect_file_name(engine, arguments[0]);
  const std::string path = absolute_path(directory / expect_file_name(engine, arguments[1]));
  return engine.unify(arguments[2], engine.atom_cell(path));
}

bool file_name_atom(Engine& engine, Arguments arguments) {
  const std::optional<std::string> name = text_of(engine, arguments[0]);
  return name && engine.unify(arguments[1], engine.atom_cell(*name));
}

constexpr Builtin table[] = {
    {"file_base_name", "+-", Purity::Logical, file_base_name,
     "file_base_name(+Path, ?Name): Name is what follows the last slash of Path."},
    {"file_directory_name", "+-", Purity::Logical, file_directory_name,
     "file_directory_name(+Path, ?Directory): Directory is what precedes the last slash of Path, "
     "or '.' if it has none."},
    {"file_name_extension", "+++", Purity::OrderSensitive, file_name_extension,
     "file_name_extension(?Base, ?Extension, ?Name): Name is Base with Extension, which is not "
     "added twice."},
    {"directory_file_path", "+++", Purity::OrderSensitive, directory_file_path,
     "directory_file_path(?Directory, ?File, ?Path): Path names File within Directory."},
    {"is_absolute_file_name", "+", Purity::OrderSensitive, is_absolute_file_name,
     "is_absolute_file_name(@Path): Path does not depend on the working directory."},
    {"$absolute_name", "++-", Purity::Effect, absolute_name},
    {"$file_name_atom", "+-", Purity::OrderSensitive, file_name_atom},
};

}  // namespace

BuiltinTable file_name_builtins() { return table; }

}  // namespace sidetrack

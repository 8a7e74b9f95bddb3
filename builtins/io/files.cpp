// Files and directories.
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <filesystem>

#include "builtins/io/file_names.hpp"
#include "builtins/io/stream_arguments.hpp"
#include "builtins/topics.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

namespace fs = std::filesystem;

/// Succeeds if a system call did, and throws its error otherwise.
bool check(int result, std::string_view action, std::string_view kind, Cell culprit) {
  if (result != 0) throw file_error({errno, std::generic_category()}, action, kind, culprit);
  return true;
}

struct stat status_of(Engine& engine, Cell file) {
  const std::string path = expect_file_name(engine, file);
  struct stat status {};
  check(stat(path.c_str(), &status), "access", "file", file);
  return status;
}

bool exists_file(Engine& engine, Arguments arguments) {
  std::error_code ignored;
  return fs::is_regular_file(expect_file_name(engine, arguments[0]), ignored);
}

bool exists_directory(Engine& engine, Arguments arguments) {
  std::error_code ignored;
  return fs::is_directory(expect_file_name(engine, arguments[0]), ignored);
}

bool same_file(Engine& engine, Arguments arguments) {
  const std::string first = expect_file_name(engine, arguments[0]);
  const std::string second = expect_file_name(engine, arguments[1]);
  std::error_code ignored;
  return first == second || fs::equivalent(first, second, ignored);
}

bool access_file(Engine& engine, Arguments arguments) {
  const std::string path = expect_file_name(engine, arguments[0]);
  const std::string_view mode = engine.text(expect_atom(arguments[1]));
  if (mode == "none") return true;
  if (mode == "exist") return access(path.c_str(), F_OK) == 0;
  if (mode == "read") return access(path.c_str(), R_OK) == 0;
  if (mode == "execute" || mode == "search") return access(path.c_str(), X_OK) == 0;
  if (mode != "write" && mode != "append") throw domain_error("io_mode", arguments[1]);
  if (access(path.c_str(), W_OK) == 0) return true;
  if (errno != ENOENT || path.empty()) return false;
  return access((fs::path(path).parent_path() / ".").c_str(), W_OK | X_OK) == 0;
}

bool size_file(Engine& engine, Arguments arguments) {
  return engine.unify(arguments[1],
                      engine.heap().make_integer(status_of(engine, arguments[0]).st_size));
}

bool time_file(Engine& engine, Arguments arguments) {
  const timespec time = status_of(engine, arguments[0]).st_mtim;
  const double seconds = static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
  return engine.unify(arguments[1], engine.heap().make_float(seconds));
}

bool delete_file(Engine& engine, Arguments arguments) {
  const std::string path = expect_file_name(engine, arguments[0]);
  return check(unlink(path.c_str()), "delete", "file", arguments[0]);
}

bool rename_file(Engine& engine, Arguments arguments) {
  const std::string from = expect_file_name(engine, arguments[0]);
  const std::string to = expect_file_name(engine, arguments[1]);
  const Cell culprit = access(from.c_str(), F_OK) == 0 ? arguments[1] : arguments[0];
  return check(std::rename(from.c_str(), to.c_str()), "rename", "file", culprit);
}

bool make_directory(Engine& engine, Arguments arguments) {
  const std::string path = expect_file_name(engine, arguments[0]);
  return check(mkdir(path.c_str(), 0777), "create", "directory", arguments[0]);
}

bool delete_directory(Engine& engine, Arguments arguments) {
  const std::string path = expect_file_name(engine, arguments[0]);
  return check(rmdir(path.c_str()), "delete", "directory", arguments[0]);
}

bool directory_files(Engine& engine, Arguments arguments) {
  std::vector<std::string> names = {".", ".."};
  try {
    for (const auto& entry : fs::directory_iterator(expect_file_name(engine, arguments[0]))) {
      names.push_back(from_system(entry.path().filename().native()));
    }
  } catch (const fs::filesystem_error& error) {
    throw file_error(error.code(), "read", "directory", arguments[0]);
  }
  std::ranges::sort(names);
  std::vector<Cell> atoms;
  atoms.reserve(names.size());
  for (const std::string& name : names) atoms.push_back(engine.atom_cell(name));
  return engine.unify(arguments[1], engine.heap().make_list(atoms));
}

bool working_directory(Engine& engine, Arguments arguments) {
  std::string old = absolute_path(".");
  if (!old.ends_with('/')) old += '/';
  if (!engine.unify(arguments[0], engine.atom_cell(old))) return false;
  const std::string path = expect_file_name(engine, arguments[1]);
  if (path.empty() || path == old) return true;
  return check(chdir(path.c_str()), "enter", "directory", arguments[1]);
}

/// A private directory, so that no other user can take a name between its choice and its use.
class TemporaryDirectory {
 public:
  TemporaryDirectory() {
    const char* parent = std::getenv("TMPDIR");
    path_ =
        absolute_path(parent != nullptr && *parent != 0 ? parent : P_tmpdir) + "/sidetrack-XXXXXX";
    if (mkdtemp(path_.data()) == nullptr) {
      const std::string cause = std::generic_category().message(errno);
      throw system_error("cannot make the directory " + path_ + ": " + cause);
    }
  }
  ~TemporaryDirectory() {
    std::error_code ignored;
    if (getpid() == owner_) fs::remove_all(path_, ignored);
  }
  TemporaryDirectory(const TemporaryDirectory&) = delete;
  TemporaryDirectory& operator=(const TemporaryDirectory&) = delete;

  std::string new_name(std::string base) {
    std::ranges::replace(base, '/', '_');
    return path_ + "/" + base + "_" + std::to_string(++names_);
  }

 private:
  std::string path_;
  pid_t owner_ = getpid();
  std::uint64_t names_ = 0;
};

bool tmp_file(Engine& engine, Arguments arguments) {
  const std::string base = expect_text(engine, arguments[0]);
  return engine.unify(arguments[1],
                      engine.atom_cell(engine.part<TemporaryDirectory>().new_name(base)));
}

constexpr Builtin table[] = {
    {"exists_file", "+", Purity::Effect, exists_file,
     "exists_file(+File): File is a regular file, or a link to one."},
    {"exists_directory", "+", Purity::Effect, exists_directory,
     "exists_directory(+Directory): Directory is a directory, or a link to one."},
    {"same_file", "++", Purity::Effect, same_file,
     "same_file(+File1, +File2): The two names lead to one file."},
    {"access_file", "++", Purity::Effect, access_file,
     "access_file(+File, +Mode): File allows read, write, append or execute, or does exist."},
    {"size_file", "+-", Purity::Effect, size_file, "size_file(+File, ?Bytes): File has this size."},
    {"time_file", "+-", Purity::Effect, time_file,
     "time_file(+File, ?Time): File was last changed at Time, on the scale of get_time/1."},
    {"delete_file", "+", Purity::Effect, delete_file, "delete_file(+File): Removes File."},
    {"rename_file", "++", Purity::Effect, rename_file,
     "rename_file(+Old, +New): Renames a file, replacing any that is called New."},
    {"make_directory", "+", Purity::Effect, make_directory,
     "make_directory(+Directory): Creates Directory."},
    {"delete_directory", "+", Purity::Effect, delete_directory,
     "delete_directory(+Directory): Removes Directory, which must be empty."},
    {"directory_files", "+-", Purity::Effect, directory_files,
     "directory_files(+Directory, ?Names): Names are its entries in order, with '.' and '..'."},
    {"working_directory", "-+", Purity::Effect, working_directory,
     "working_directory(?Old, +New): Changes the process's directory. Old ends in a slash."},
    {"tmp_file", "+-", Purity::Effect, tmp_file,
     "tmp_file(+Base, -File): File is an unused name, whose file is removed when Prolog halts."},
};

}  // namespace

BuiltinTable file_builtins() { return table; }

}  // namespace sidetrack

#include "tools/files.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <fstream>

#include "engine/streams/stream.hpp"
#include "engine/terms/errors.hpp"
#include "engine/terms/utf8.hpp"
#include "tools/user_error.hpp"

namespace sidetrack {

namespace fs = std::filesystem;

std::string read_text(const fs::path& file) {
  std::string text;
  try {
    Stream stream(file_source(file));
    stream.detect_encoding();
    for (int code = stream.get(); code != Stream::end_of_file; code = stream.get()) {
      append_utf8(text, code);
    }
  } catch (const std::system_error& error) {
    throw UserError("cannot read " + file.string() + ": " + error.code().message());
  } catch (const PrologError&) {
    throw UserError("cannot read " + file.string() + " as text");
  }
  return text;
}

void check_output(const fs::path& file, std::span<const std::string> inputs) {
  std::error_code ignored;
  for (const std::string& input : inputs) {
    if (fs::weakly_canonical(fs::absolute(file), ignored) ==
        fs::weakly_canonical(fs::absolute(input), ignored)) {
      throw UserError("will not write to " + file.string() + ", which is also an input");
    }
  }
  if (fs::is_directory(file, ignored)) throw UserError(file.string() + " is a folder");
  const fs::path tested = fs::exists(file, ignored) ? file : fs::absolute(file).parent_path();
  if (access(tested.c_str(), W_OK) != 0) fail_to("write " + file.string());
}

void replace_file(const fs::path& file, const std::string& text) {
  // A link or a device, such as /dev/stdout, is written through.
  std::error_code ignored;
  const fs::file_status status = fs::symlink_status(file, ignored);
  const bool is_direct = fs::exists(status) && !fs::is_regular_file(status);
  const std::string draft = file.string() + (is_direct ? "" : "." + std::to_string(getpid()));
  std::ofstream stream(draft, std::ios::binary);
  stream << text;
  stream.close();
  if (stream && (is_direct || std::rename(draft.c_str(), file.c_str()) == 0)) return;
  const int cause = errno;
  if (!is_direct) fs::remove(draft, ignored);
  errno = cause;
  fail_to("write " + file.string());
}

void print(const std::string& text) {
  if (std::fputs(text.c_str(), stdout) != EOF && std::fflush(stdout) == 0) return;
  if (errno != EPIPE) fail_to("write");
}

void tell(const std::string& text) { std::fprintf(stderr, "%s\n", text.c_str()); }

void fail_to(const std::string& action) {
  throw UserError("cannot " + action + ": " + std::strerror(errno));
}

}  // namespace sidetrack

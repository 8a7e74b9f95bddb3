#include "tools/experiment/results_file.hpp"

#include <absl/cleanup/cleanup.h>
#include <absl/strings/ascii.h>
#include <absl/strings/str_format.h>
#include <absl/strings/str_split.h>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <array>
#include <cerrno>

#include "engine/streams/encoding.hpp"
#include "engine/terms/utf8.hpp"
#include "tools/files.hpp"
#include "tools/user_error.hpp"

namespace sidetrack::experiment {
namespace {

/// Up to `count` bytes from `offset`.
std::string bytes_at(int descriptor, off_t offset, std::size_t count) {
  std::string bytes(count, 0);
  bytes.resize(std::max<ssize_t>(pread(descriptor, bytes.data(), count, offset), 0));
  return bytes;
}

Encoding encoding_of(std::string_view opening) {
  return marked_encoding(opening).value_or(unmarked_utf16(opening).value_or(Encoding::Utf8));
}

std::string encoded(std::string_view text, Encoding encoding) {
  std::string bytes;
  for (std::size_t offset = 0; offset < text.size();)
    encode(encoding, next_utf8(text, offset), bytes);
  return bytes;
}

/// Unlike read_text(), this takes a character that a crash cut in two for no sign of another
/// encoding. It spoils its own line only.
std::string decoded(const std::string& file) {
  const int descriptor = open(file.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) fail_to("read " + file);
  const absl::Cleanup closer = [&] { close(descriptor); };
  // Waits for a writer to finish its line. A pipe cannot be locked, and need not be.
  flock(descriptor, LOCK_SH);
  std::string bytes;
  std::array<char, 1 << 16> buffer{};
  for (ssize_t count = 0; (count = read(descriptor, buffer.data(), buffer.size())) != 0;) {
    if (count < 0) fail_to("read " + file);
    bytes.append(buffer.data(), count);
  }

  const Encoding encoding = encoding_of(std::string_view(bytes).substr(0, 256));
  constexpr char32_t mark = 0xFEFF;
  constexpr char32_t replacement = 0xFFFD;
  std::string text;
  for (std::string_view rest = bytes; !rest.empty();) {
    const Decoded next = decode(encoding, rest);
    const bool is_valid = next.status == Decoded::Status::Valid;
    // Files that were joined with cat have a mark at the start of any line.
    const bool is_mark = is_valid && next.code == mark && (text.empty() || text.back() == '\n');
    if (!is_mark) append_utf8(text, is_valid ? next.code : replacement);
    rest.remove_prefix(std::min(rest.size(), is_valid ? next.bytes : is_utf16(encoding) ? 2 : 1));
  }
  return text;
}

}  // namespace

ResultsFile read_results(const std::string& file) {
  constexpr std::string_view opening = "{\"version\":";
  const std::vector<std::string> lines = absl::StrSplit(decoded(file), absl::ByAnyChar("\n"));
  ResultsFile content;
  bool has_foreign_line = false;
  for (std::size_t number = 1; number <= lines.size(); ++number) {
    std::string line = lines[number - 1];
    absl::StripAsciiWhitespace(&line);
    if (line.empty()) continue;
    // Where parts were joined and one lacked its last newline, a line holds several results.
    bool is_damaged = false;
    for (std::size_t start = 0; start < line.size();) {
      const std::size_t end = std::min(line.find(opening, start + 1), line.size());
      try {
        std::optional<Result> result = parse_result(line.substr(start, end - start));
        if (result) content.results.push_back(std::move(*result));
        is_damaged = is_damaged || !result;
      } catch (const UserError& error) {
        throw UserError(absl::StrFormat("%s:%d: %s", file, number, error.what()));
      }
      start = end;
    }
    if (!is_damaged) continue;
    has_foreign_line = has_foreign_line ||
                       (!line.starts_with(opening) && !opening.starts_with(line) && line[0] != 0);
    content.warnings.push_back(
        absl::StrFormat("%s:%d: ignoring a line that is not a whole result", file, number));
  }
  if (content.results.empty() && has_foreign_line) throw UserError(file + " does not hold results");
  return content;
}

void append_results(const std::string& file, const std::string& lines) {
  const int descriptor = open(file.c_str(), O_RDWR | O_APPEND | O_CREAT | O_CLOEXEC, 0666);
  if (descriptor < 0) fail_to("write " + file);
  const absl::Cleanup closer = [&] { close(descriptor); };
  // Where the file system has no locks, one write to the end is still whole.
  flock(descriptor, LOCK_EX);

  const Encoding encoding = encoding_of(bytes_at(descriptor, 0, 256));
  const std::string newline = encoded("\n", encoding);
  const off_t size = std::max<off_t>(lseek(descriptor, 0, SEEK_END), 0);
  // A line that was cut short must not spoil the next.
  std::string bytes(size % newline.size(), 0);
  if (size > 0 && bytes_at(descriptor, size - newline.size(), newline.size()) != newline) {
    bytes += newline;
  }
  bytes += encoded(lines, encoding);
  for (std::string_view rest = bytes; !rest.empty();) {
    const ssize_t count = write(descriptor, rest.data(), rest.size());
    if (count < 0) fail_to("write " + file);
    rest.remove_prefix(count);
  }
  if (fdatasync(descriptor) != 0 && errno != EINVAL) fail_to("write " + file);
}

}  // namespace sidetrack::experiment

// Whole files in and out, for the commands that run no Prolog of their own. All throw UserError.
#pragma once

#include <filesystem>
#include <span>
#include <string>

namespace sidetrack {

/// As UTF-8 with plain newlines and no byte order mark, however it was saved.
std::string read_text(const std::filesystem::path& file);

/// Fails early, before work is spent on an output that cannot be written or would replace an input.
void check_output(const std::filesystem::path& file, std::span<const std::string> inputs);
/// The old content stays until the new is complete.
void replace_file(const std::filesystem::path& file, const std::string& text);

/// To the standard output. A reader that has gone is no error.
void print(const std::string& text);
/// A line on the standard error.
void tell(const std::string& text);

/// Throws "cannot <action>: <what errno says>".
[[noreturn]] void fail_to(const std::string& action);

}  // namespace sidetrack

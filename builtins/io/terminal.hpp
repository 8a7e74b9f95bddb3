// What a terminal offers beyond lines of text: single keys, and colour.
#pragma once

namespace sidetrack {

class Stream;

/// Flushes `question`, and waits for one key on the standard input, which must be a terminal.
/// Returns its character, or Stream::end_of_file.
int read_terminal_key(Stream& question);

}  // namespace sidetrack

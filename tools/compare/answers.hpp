// The answers of a run, as lines of text, and the first place where two runs differ.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace sidetrack::compare {

/// Stands for any number of answers in constant space.
struct Digest {
  std::uint64_t count;
  std::uint64_t in_order;
  std::uint64_t in_any_order;
};

struct Answers {
  Digest digest{};
  /// The first answers, each followed by a newline: all of them, unless they are very many.
  std::string lines;
};

/// Collects answers in shared memory, where it starts as zeros and is never constructed.
class AnswerLog {
 public:
  void add(std::string_view line);
  /// For a run that is only timed.
  void add_unseen() { ++digest_.count; }

  std::uint64_t count() const { return digest_.count; }
  Answers answers() const { return {digest_, {text_.data(), text_size_}}; }

 private:
  Digest digest_;
  bool is_full_;
  std::size_t text_size_;
  std::array<char, std::size_t{16} << 20> text_;
};

/// Ends in " ..." if it had to be cut.
std::string abridged(std::string_view line, std::size_t most_characters = 300);

/// One of two runs that are compared.
struct Side {
  std::string name;
  const Answers& answers;
  bool is_complete;  ///< If not, the run was stopped, and more answers might have come.
};

/// Each describes the first thing that the two sides cannot both be right about, if there is one.
std::optional<std::string> difference_in_order(const Side& left, const Side& right);
std::optional<std::string> difference_in_any_order(const Side& left, const Side& right);

}  // namespace sidetrack::compare

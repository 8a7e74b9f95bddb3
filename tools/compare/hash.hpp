// The hash of answers and programs. Stored results hold its values, so it must never change.
#pragma once

#include <cstdint>
#include <string_view>

namespace sidetrack::compare {

/// The finaliser of SplitMix64: each bit of the result depends on every bit of `value`.
constexpr std::uint64_t scrambled(std::uint64_t value) {
  value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
  value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
  return value ^ (value >> 31);
}

/// FNV-1a, scrambled so that hashes may be added up.
constexpr std::uint64_t stable_hash(std::string_view text) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
  return scrambled(hash);
}

/// The hash of a sequence, from that of all but its last element.
constexpr std::uint64_t chained(std::uint64_t so_far, std::uint64_t hash) {
  return scrambled(so_far) + hash;
}

}  // namespace sidetrack::compare

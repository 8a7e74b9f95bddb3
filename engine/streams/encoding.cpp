#include "engine/streams/encoding.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <bit>

#include "engine/terms/utf8.hpp"

namespace sidetrack {
namespace {

using Status = Decoded::Status;

struct EncodingName {
  std::string_view name;
  Encoding encoding;
};

// The first name of each encoding is the one that is reported.
constexpr EncodingName encoding_names[] = {
    {"utf8", Encoding::Utf8},          {"utf16le", Encoding::Utf16Le},
    {"utf16be", Encoding::Utf16Be},    {"iso_latin_1", Encoding::Latin1},
    {"cp1252", Encoding::Windows1252}, {"ascii", Encoding::Ascii},
    {"octet", Encoding::Octet},        {"text", Encoding::Utf8},
    {"UTF-8", Encoding::Utf8},         {"utf-8", Encoding::Utf8},
    {"unicode_le", Encoding::Utf16Le}, {"unicode_be", Encoding::Utf16Be},
    {"UTF-16LE", Encoding::Utf16Le},   {"UTF-16BE", Encoding::Utf16Be},
    {"ISO-8859-1", Encoding::Latin1},  {"US-ASCII", Encoding::Ascii},
};

// Windows-1252 is Latin-1 with these in place of the control characters from 0x80 to 0x9F.
constexpr std::u32string_view windows_extras = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
static_assert(windows_extras.size() == 32);

constexpr char32_t high_surrogates = 0xD800;
constexpr char32_t low_surrogates = 0xDC00;
constexpr char32_t first_paired = 0x10000;

char32_t byte_at(std::string_view bytes, std::size_t offset) {
  return static_cast<unsigned char>(bytes[offset]);
}

char32_t unit_at(Encoding encoding, std::string_view bytes, std::size_t offset) {
  const char32_t first = byte_at(bytes, offset);
  const char32_t second = byte_at(bytes, offset + 1);
  return encoding == Encoding::Utf16Le ? second << 8 | first : first << 8 | second;
}

void append_unit(Encoding encoding, char32_t unit, std::string& bytes) {
  const auto low = static_cast<char>(unit);
  const auto high = static_cast<char>(unit >> 8);
  bytes += encoding == Encoding::Utf16Le ? low : high;
  bytes += encoding == Encoding::Utf16Le ? high : low;
}

Decoded decode_utf8(std::string_view bytes) {
  const auto* data = reinterpret_cast<const utf8proc_uint8_t*>(bytes.data());
  if (data[0] < 0x80) return {Status::Valid, data[0], 1};
  const std::size_t needed = std::countl_one(data[0]);
  if (needed <= 4 && bytes.size() < needed && utf8_length(bytes) == 1) {
    return {Status::Incomplete, 0, 1};
  }
  utf8proc_int32_t code = 0;
  const auto size = utf8proc_iterate(data, static_cast<utf8proc_ssize_t>(bytes.size()), &code);
  if (size <= 0) return {Status::Invalid, 0, 1};
  return {Status::Valid, static_cast<char32_t>(code), needed};
}

Decoded decode_utf16(Encoding encoding, std::string_view bytes) {
  if (bytes.size() < 2) return {Status::Incomplete, 0, 1};
  const char32_t first = unit_at(encoding, bytes, 0);
  if (is_character_code(first)) return {Status::Valid, first, 2};
  if (first >= low_surrogates) return {Status::Invalid, 0, 2};
  if (bytes.size() < 4) return {Status::Incomplete, 0, 2};
  const char32_t second = unit_at(encoding, bytes, 2);
  if (second < low_surrogates || is_character_code(second)) return {Status::Invalid, 0, 2};
  return {Status::Valid,
          first_paired + ((first - high_surrogates) << 10 | (second - low_surrogates)), 4};
}

}  // namespace

std::string_view encoding_name(Encoding encoding) {
  return std::ranges::find(encoding_names, encoding, &EncodingName::encoding)->name;
}

std::optional<Encoding> encoding_named(std::string_view name) {
  const auto* found = std::ranges::find(encoding_names, name, &EncodingName::name);
  if (found == std::end(encoding_names)) return std::nullopt;
  return found->encoding;
}

Decoded decode(Encoding encoding, std::string_view bytes) {
  if (bytes.empty()) return {Status::Incomplete, 0, 0};
  if (encoding == Encoding::Utf8) return decode_utf8(bytes);
  if (is_utf16(encoding)) return decode_utf16(encoding, bytes);
  const char32_t byte = byte_at(bytes, 0);
  if (encoding == Encoding::Ascii && byte >= 0x80) return {Status::Invalid, 0, 1};
  if (encoding == Encoding::Windows1252 && byte >= 0x80 && byte < 0xA0) {
    return {Status::Valid, windows_extras[byte - 0x80], 1};
  }
  return {Status::Valid, byte, 1};
}

bool encode(Encoding encoding, char32_t code, std::string& bytes) {
  if (encoding == Encoding::Utf8) {
    append_utf8(bytes, code);
  } else if (is_utf16(encoding) && code >= first_paired) {
    append_unit(encoding, high_surrogates + ((code - first_paired) >> 10), bytes);
    append_unit(encoding, low_surrogates + (code & 0x3FF), bytes);
  } else if (is_utf16(encoding)) {
    append_unit(encoding, code, bytes);
  } else if (encoding == Encoding::Windows1252 && code >= 0x80 && (code < 0xA0 || code > 0xFF)) {
    const std::size_t index = windows_extras.find(code);
    if (index == std::u32string_view::npos) return false;
    bytes += static_cast<char>(0x80 + index);
  } else {
    if (code >= (encoding == Encoding::Ascii ? 0x80 : 0x100)) return false;
    bytes += static_cast<char>(code);
  }
  return true;
}

std::string_view byte_order_mark(Encoding encoding) {
  switch (encoding) {
    case Encoding::Utf8: return "\xEF\xBB\xBF";
    case Encoding::Utf16Le: return "\xFF\xFE";
    case Encoding::Utf16Be: return "\xFE\xFF";
    default: return {};
  }
}

std::optional<Encoding> marked_encoding(std::string_view opening) {
  for (const Encoding encoding : {Encoding::Utf8, Encoding::Utf16Le, Encoding::Utf16Be}) {
    if (opening.starts_with(byte_order_mark(encoding))) return encoding;
  }
  return std::nullopt;
}

std::optional<Encoding> unmarked_utf16(std::string_view opening) {
  const std::size_t units = std::min<std::size_t>(opening.size() / 2, 512);
  if (units < 2) return std::nullopt;
  for (const Encoding encoding : {Encoding::Utf16Le, Encoding::Utf16Be}) {
    std::size_t ascii = 0;
    bool has_control = false;
    for (std::size_t i = 0; i < units; ++i) {
      const char32_t unit = unit_at(encoding, opening, 2 * i);
      if (unit < 0x80) ++ascii;
      if (unit < '\t') has_control = true;
    }
    if (!has_control && 2 * ascii > units) return encoding;
  }
  return std::nullopt;
}

}  // namespace sidetrack

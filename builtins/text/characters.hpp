// Case and white space, by Unicode's tables and whatever the locale.
#pragma once

#include <string>
#include <string_view>

namespace sidetrack {

char32_t to_lower(char32_t code);
char32_t to_upper(char32_t code);
bool is_space(char32_t code);

std::string map_characters(std::string_view text, char32_t (*map)(char32_t));

}  // namespace sidetrack

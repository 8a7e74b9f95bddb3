// Amounts of memory on the command line.
#include "tools/size.hpp"

#include "tests/unit/catch.hpp"

namespace sidetrack {

TEST_CASE("a size is a number with an optional unit") {
  CHECK(parse_size("100000") == 100000U);
  CHECK(parse_size("64k") == 65536U);
  CHECK(parse_size("512M") == std::size_t{512} << 20);
  CHECK(parse_size("512MB") == std::size_t{512} << 20);
  CHECK(parse_size("2g") == std::size_t{2} << 30);
  CHECK(parse_size("1.5GiB") == std::size_t{3} << 29);
}

TEST_CASE("anything else is no size") {
  for (const char* text : {"", "M", ".", "-1", "1e9", "1.2.3", "2X", "2GG", "99999999999T"}) {
    CAPTURE(text);
    CHECK_FALSE(parse_size(text).has_value());
  }
}

TEST_CASE("a size is shown in the largest unit that fits") {
  CHECK(size_text(640) == "640 B");
  CHECK(size_text(std::size_t{512} << 20) == "512 MB");
  CHECK(size_text(std::size_t{3} << 29) == "1.5 GB");
}

}  // namespace sidetrack

// The evaluables whose value changes. The strategies treat an expression that names one as an
// effect, and know them by name: a new one must be made known there too.
#include "engine/arithmetic/impure_functions.hpp"

#include <algorithm>
#include <ctime>
#include <random>

#include "engine/arithmetic/evaluable.hpp"
#include "engine/arithmetic/number.hpp"

namespace sidetrack {
namespace {

struct RandomSource {
  std::mt19937_64 generator{std::random_device()()};
};

double seconds_of(clockid_t clock) {
  timespec time{};
  clock_gettime(clock, &time);
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) / 1e9;
}

Cell random_below(Engine& engine, Cell bound) {
  require_integer(bound);
  if (sign_of(bound) <= 0) throw domain_error("not_less_than_one", bound);
  std::mt19937_64& generator = engine.part<RandomSource>().generator;
  if (bound.is_small()) {
    return Cell::small(
        std::uniform_int_distribution<std::int64_t>(0, bound.as_small() - 1)(generator));
  }
  // With two limbs to spare, the bias of the remainder is beyond measuring.
  const auto size = static_cast<mp_size_t>(bound.box_words() + 2);
  mpz_class bits;
  std::generate_n(mpz_limbs_write(bits.get_mpz_t(), size), size, std::ref(generator));
  mpz_limbs_finish(bits.get_mpz_t(), size);
  return big_result(engine, mpz_fdiv_r, bits.get_mpz_t(), IntegerView(bound).get());
}

/// Strictly between 0 and 1.
Cell random_fraction(Engine& engine) {
  const std::uint64_t bits = engine.part<RandomSource>().generator() >> 12;
  return engine.heap().make_float((static_cast<double>(bits) + 0.5) * 0x1p-52);
}

constexpr Evaluable table[] = {
    {"random", random_below},
    {"random_float", random_fraction},
    {"cputime", [](Engine& engine) { return engine.heap().make_float(thread_cpu_seconds()); }},
    {"realtime",
     [](Engine& engine) { return whole_to_integer(engine, std::floor(wall_clock_seconds())); }},
};

}  // namespace

void seed_random(Engine& engine, std::uint64_t seed) {
  engine.part<RandomSource>().generator.seed(seed);
}

void seed_random_unpredictably(Engine& engine) { engine.part<RandomSource>() = {}; }

double thread_cpu_seconds() { return seconds_of(CLOCK_THREAD_CPUTIME_ID); }
double process_cpu_seconds() { return seconds_of(CLOCK_PROCESS_CPUTIME_ID); }
double wall_clock_seconds() { return seconds_of(CLOCK_REALTIME); }

EvaluableTable impure_evaluables() { return table; }

}  // namespace sidetrack

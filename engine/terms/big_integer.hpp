// Unbounded integers: between GMP and the heap.
#pragma once

#include <gmpxx.h>

#include "engine/terms/heap.hpp"

namespace sidetrack {

/// The value of any integer cell, small or big.
mpz_class to_mpz(Cell integer);
/// A small integer where the value fits one, and a box otherwise.
Cell make_integer(Heap& heap, const mpz_class& value);

}  // namespace sidetrack

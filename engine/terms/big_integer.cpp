#include "engine/terms/big_integer.hpp"

#include <cstring>

namespace sidetrack {

static_assert(sizeof(mp_limb_t) == sizeof(Cell));

mpz_class to_mpz(Cell integer) {
  if (integer.is_small()) return {integer.as_small()};
  const auto size = static_cast<mp_size_t>(integer.box_words());
  mpz_t view;
  return mpz_class(mpz_roinit_n(view, reinterpret_cast<const mp_limb_t*>(integer.address() + 1),
                                integer.box_kind() == BoxKind::NegativeInteger ? -size : size));
}

Cell make_integer(Heap& heap, const mpz_class& value) {
  if (value.fits_slong_p()) return heap.make_integer(value.get_si());
  const std::size_t size = mpz_size(value.get_mpz_t());
  Cell* box = heap.allocate(size + 1);
  box[0] = Cell::box_header(value < 0 ? BoxKind::NegativeInteger : BoxKind::PositiveInteger, size);
  std::memcpy(static_cast<void*>(box + 1), mpz_limbs_read(value.get_mpz_t()), size * sizeof(Cell));
  return Cell::pointer(Tag::Box, box);
}

}  // namespace sidetrack

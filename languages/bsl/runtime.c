// The run-time of a BSL program in C. Every generated program begins with this text.
//
// One stack of words holds choice points, the frames of predicates, and notes of assignments to be
// undone. The last word of each entry says what to do when backtracking reaches it.
#define _POSIX_C_SOURCE 200809L

#include <inttypes.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef int32_t cell;  // What a variable holds.
typedef int64_t word;  // What a term is computed in.

enum { BSL_UNASSIGNED = INT32_MIN };
// The program numbers its own choice points from BSL_FIRST_CHOICE on.
enum { BSL_BOTTOM, BSL_FRAME, BSL_UNDO, BSL_FIRST_CHOICE };

// Faults. checks.cpp has the same messages.

__attribute__((noreturn, cold)) static void bsl_fault(const char* place, const char* format, ...) {
  va_list arguments;
  fflush(stdout);
  fprintf(stderr, "ERROR: %s%s", place, *place ? ": " : "");
  va_start(arguments, format);
  vfprintf(stderr, format, arguments);
  va_end(arguments);
  fputs(".\n", stderr);
  exit(2);
}

__attribute__((noreturn, cold)) static void bsl_out_of_memory(void) {
  bsl_fault("", "Out of memory; the recursion may be endless");
}

static inline word bsl_subscript(word value, word size, const char* place) {
  if ((uint64_t)value < (uint64_t)size) return value;
  bsl_fault(place, "the subscript %" PRId64 " is out of the range 0 to %" PRId64, value, size - 1);
}

static inline word bsl_divisor(word value, const char* place) {
  if (value != 0) return value;
  bsl_fault(place, "division by zero");
}

static inline word bsl_storable(word value, const char* place) {
  if (value >= -INT32_MAX && value <= INT32_MAX) return value;
  bsl_fault(place, "%" PRId64 " does not fit in a variable of 32 bits", value);
}

static inline void bsl_check_overflow(int overflowed, const word* value, const char* place) {
  if (overflowed || *value == INT64_MIN) bsl_fault(place, "the result does not fit in 64 bits");
}

// Arithmetic

static inline word bsl_abs(word value) { return value < 0 ? -value : value; }
static inline word bsl_min(word left, word right) { return left < right ? left : right; }
static inline word bsl_max(word left, word right) { return left > right ? left : right; }

static inline word bsl_mod(word dividend, word divisor) {
  const word remainder = dividend % divisor;
  return remainder != 0 && (remainder < 0) != (divisor < 0) ? remainder + divisor : remainder;
}

// The stacks. Their memory is only reserved; it costs nothing until it is used.

static word* bsl_stack;
static word* bsl_stack_end;
static uintptr_t bsl_call_stack_end;

static inline word bsl_words(size_t bytes) {
  return (word)((bytes + sizeof(word) - 1) / sizeof(word));
}

static inline void bsl_reserve(const word* top, word words) {
  if (bsl_stack_end - top < words) bsl_out_of_memory();
}

static inline void bsl_check_depth(void) {
  if ((uintptr_t)__builtin_frame_address(0) < bsl_call_stack_end) bsl_out_of_memory();
}

// A frame starts with this, and is followed by its size and BSL_FRAME.
struct bsl_frame {
  void* caller;
  word return_point;
};

static inline word* bsl_push_frame(word* top, size_t bytes, void* caller, word return_point) {
  const word words = bsl_words(bytes) + 2;
  bsl_reserve(top, words);
  *(struct bsl_frame*)top = (struct bsl_frame){caller, return_point};
  top[words - 2] = words;
  top[words - 1] = BSL_FRAME;
  return top + words;
}

// The solution. Nothing else is ever reset, but a part of it that a failed path assigned, and a
// later one does not, has to be printed as U.

static cell* bsl_solution;
static size_t bsl_solution_size;

static inline void bsl_watch(cell* solution, size_t size) {
  bsl_solution = solution;
  bsl_solution_size = size;
  for (size_t part = 0; part < size; ++part) solution[part] = BSL_UNASSIGNED;
}

static inline word* bsl_assign(word* top, cell* target, word value) {
  if ((uintptr_t)target - (uintptr_t)bsl_solution < bsl_solution_size * sizeof(cell) &&
      *target == BSL_UNASSIGNED) {
    bsl_reserve(top, 2);
    *top++ = target - bsl_solution;
    *top++ = BSL_UNDO;
  }
  *target = (cell)value;
  return top;
}

static inline word* bsl_assign_all(word* top, cell* targets, const cell* values, word count) {
  for (word part = 0; part < count; ++part) top = bsl_assign(top, targets + part, values[part]);
  return top;
}

static inline void bsl_print_integer(cell value) {
  if (value == BSL_UNASSIGNED) {
    putchar('U');
  } else {
    printf("%" PRId32, value);
  }
}

// The candidates of an H. The sets that are open form a stack.

struct bsl_candidate {
  word worth;
  word lot;
  cell state[];
};

struct bsl_candidates {
  struct bsl_candidates* older;
  size_t stride;
  size_t count;
  size_t capacity;
  size_t taken;
  char* bytes;
};

static struct bsl_candidates* bsl_newest;

static inline struct bsl_candidate* bsl_candidate(struct bsl_candidates* set, size_t position) {
  return (struct bsl_candidate*)(set->bytes + position * set->stride);
}

static inline struct bsl_candidates* bsl_open_candidates(size_t cells) {
  struct bsl_candidates* set = calloc(1, sizeof *set);
  if (set == NULL) bsl_out_of_memory();
  set->older = bsl_newest;
  set->stride =
      sizeof(struct bsl_candidate) + sizeof(word) * (size_t)bsl_words(cells * sizeof(cell));
  return bsl_newest = set;
}

static inline void bsl_close_candidates(const struct bsl_candidates* kept) {
  while (bsl_newest != kept) {
    struct bsl_candidates* set = bsl_newest;
    bsl_newest = set->older;
    free(set->bytes);
    free(set);
  }
}

static inline cell* bsl_add_candidate(struct bsl_candidates* set, word worth) {
  if (set->count == set->capacity) {
    set->capacity = 2 * set->capacity + 8;
    if (set->capacity * set->stride > (size_t)INT32_MAX) bsl_out_of_memory();
    set->bytes = realloc(set->bytes, set->capacity * set->stride);
    if (set->bytes == NULL) bsl_out_of_memory();
  }
  struct bsl_candidate* candidate = bsl_candidate(set, set->count++);
  candidate->worth = worth;
  return candidate->state;
}

static inline int bsl_compare_candidates(const void* left, const void* right) {
  const struct bsl_candidate* first = left;
  const struct bsl_candidate* second = right;
  if (first->worth != second->worth) return first->worth > second->worth ? -1 : 1;
  return (first->lot > second->lot) - (first->lot < second->lot);
}

// Sorts the newest set. preferred/3 in runtime.pl must give the same order.
static inline void bsl_rank(const word* seeds, size_t seed_count) {
  struct bsl_candidates* set = bsl_newest;
  word lot = 0;
  for (size_t seed = 0; seed < seed_count; ++seed) {
    lot = bsl_mod((lot + seeds[seed] + 12345) * 69621, INT32_MAX);
  }
  lot = lot % (INT32_MAX - 1) + 1;
  for (size_t position = 0; position < set->count; ++position) {
    bsl_candidate(set, position)->lot = lot = lot * 48271 % INT32_MAX;
  }
  if (set->count > 1) qsort(set->bytes, set->count, set->stride, bsl_compare_candidates);
}

// The next state of the newest set. After the last one, the set is closed.
static inline cell* bsl_next_candidate(void) {
  struct bsl_candidates* set = bsl_newest;
  if (set->taken < set->count) return bsl_candidate(set, set->taken++)->state;
  bsl_close_candidates(set->older);
  return NULL;
}

// Starting and ending

struct bsl_job {
  word (*search)(word* top);
  size_t call_stack_size;
  word solutions;
};

static void* bsl_work(void* argument) {
  struct bsl_job* job = argument;
  bsl_call_stack_end = (uintptr_t)__builtin_frame_address(0) - job->call_stack_size / 4 * 3;
  job->solutions = job->search(bsl_stack);
  return NULL;
}

// The search gets a thread of its own for the sake of a call stack as large as the other stack.
static int bsl_main(word (*search)(word* top), int only_counts) {
  struct bsl_job job = {search, 0, 0};
  pthread_t thread;
  for (size_t size = (size_t)1 << 30;; size /= 2) {
    if (size < (size_t)1 << 20) bsl_out_of_memory();
    free(bsl_stack);
    bsl_stack = malloc(size);
    if (bsl_stack == NULL) continue;
    bsl_stack_end = bsl_stack + size / sizeof(word);
    job.call_stack_size = size;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, size);
    const int error = pthread_create(&thread, &attributes, bsl_work, &job);
    pthread_attr_destroy(&attributes);
    if (error == 0) break;
  }
  pthread_join(thread, NULL);
  if (only_counts) printf("%" PRId64 "\n", job.solutions);
  if (fflush(stdout) != 0 || ferror(stdout)) bsl_fault("", "The output cannot be written");
  return only_counts || job.solutions > 0 ? 0 : 1;
}

// An engine with a heap and nothing that runs Prolog. The reader and the writer need no more, and
// so the fuzzer is built without the machine and the database.
#include "engine/engine.hpp"

namespace sidetrack {

class Database {};

class Machine {
 public:
  explicit Machine(std::size_t memory_limit) : heap(memory_limit) {}
  Heap heap;
};

Engine::Engine(std::size_t memory_limit)
    : budget_(memory_limit),
      atoms_(budget_),
      machine_(std::make_unique<Machine>(memory_limit)),
      heap_(&machine_->heap) {}

Engine::~Engine() = default;

}  // namespace sidetrack

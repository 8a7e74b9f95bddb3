// The sources of the four evaluables whose value changes: the random generator and the clocks.
#pragma once

#include <cstdint>

namespace sidetrack {

class Engine;

/// Restarts the engine's generator, which is otherwise seeded by the operating system.
void seed_random(Engine& engine, std::uint64_t seed);
void seed_random_unpredictably(Engine& engine);

/// The processor time that this thread has used.
double thread_cpu_seconds();
double process_cpu_seconds();
/// Since 1970.
double wall_clock_seconds();

}  // namespace sidetrack

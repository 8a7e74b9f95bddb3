// Tuning of the C library's allocator, for the executable alone: a host program keeps its own.
#pragma once

namespace sidetrack {

/// The small blocks of the library would otherwise cost a page fault for each 4 KB, which on a
/// virtual machine is a sixth of the start-up time.
void start_allocator_on_huge_page();

}  // namespace sidetrack

sidetrack_layer(engine)
target_link_libraries(sidetrack_engine PUBLIC
  absl::flat_hash_map absl::flat_hash_set absl::strings Boost::headers
  PkgConfig::GMP PkgConfig::UTF8PROC)

# GCC would otherwise merge the jumps that end the instructions, which the processor predicts
# better apart.
set(SIDETRACK_LOOP_OPTIONS "" CACHE INTERNAL "For each file that instantiates the loop")
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  set(SIDETRACK_LOOP_OPTIONS -fno-gcse -fno-crossjumping -fno-tree-tail-merge -fno-tree-vectorize
      --param=max-goto-duplication-insns=20 CACHE INTERNAL "")
endif()
set_source_files_properties(machine/plain_search.cpp PROPERTIES
  COMPILE_OPTIONS "${SIDETRACK_LOOP_OPTIONS}")

# The collector counts marks for every pointer that it moves.
if(CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
  set_source_files_properties(machine/collector.cpp PROPERTIES COMPILE_OPTIONS -mpopcnt)
endif()

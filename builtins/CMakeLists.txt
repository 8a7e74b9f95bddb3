add_subdirectory(preread)

# control.pl comes first, because the directives of the others need what its directives set up.
set(library ${CMAKE_CURRENT_SOURCE_DIR}/library)
file(GLOB_RECURSE core CONFIGURE_DEPENDS RELATIVE ${library} library/core/*.pl)
list(PREPEND core core/control.pl)
list(REMOVE_DUPLICATES core)
list(TRANSFORM core PREPEND ${library}/ OUTPUT_VARIABLE core_files)
add_custom_command(
  OUTPUT core_tables.cpp
  COMMAND sidetrack_preread core_tables.cpp ${library} ${core}
  DEPENDS sidetrack_preread ${core_files}
  COMMENT "Reading the core of the library"
  VERBATIM)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/builtins/preread/[^/]+$")
list(APPEND sources ${CMAKE_CURRENT_BINARY_DIR}/core_tables.cpp)
sidetrack_layer(builtins USES engine SOURCES ${sources})
sidetrack_embed(sidetrack_builtins library_files library)
foreach(part MAJOR MINOR PATCH)
  set_property(SOURCE loading/flags.cpp APPEND
               PROPERTY COMPILE_DEFINITIONS VERSION_${part}=${PROJECT_VERSION_${part}})
endforeach()

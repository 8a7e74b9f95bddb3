# What the executable and the embedding library both need to make an engine.
set(setup ${CMAKE_CURRENT_SOURCE_DIR}/setup.cpp ${CMAKE_CURRENT_SOURCE_DIR}/size.cpp)
sidetrack_layer(tools NAME setup USES languages builtins strategies engine SOURCES ${setup})
target_link_libraries(sidetrack_setup PRIVATE absl::str_format)
add_subdirectory(embed)
if(NOT SIDETRACK_EXECUTABLE)
  return()
endif()

find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

# All but main() is a library, so that unit tests can reach it.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(REMOVE_ITEM sources ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp ${setup})
list(FILTER sources EXCLUDE REGEX "/tools/embed/[^/]+$")
sidetrack_layer(tools USES setup SOURCES ${sources})
target_link_libraries(sidetrack_tools PRIVATE
  absl::str_format CLI11::CLI11 PkgConfig::LIBEDIT nlohmann_json::nlohmann_json)
sidetrack_embed(sidetrack_tools page_files page/assets *.html *.css *.js)
set_source_files_properties(compare/origin.cpp cli/command_line.cpp PROPERTIES
  COMPILE_DEFINITIONS SIDETRACK_VERSION="${PROJECT_VERSION}")
# The files that use CLI11 and JSON are slow to optimise, but must not get -O0: the linker would take
# their copies of std::string's inline functions for the whole program.

add_executable(sidetrack main.cpp)
target_compile_options(sidetrack PRIVATE ${SIDETRACK_WARNINGS})
target_link_libraries(sidetrack PRIVATE sidetrack_tools)
set_target_properties(sidetrack PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

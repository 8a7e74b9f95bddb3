cmake_minimum_required(VERSION 3.21)
project(Sidetrack VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "An ISO Prolog in which the search strategy is a switch")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

# As a part of another project, Sidetrack is by default just the library.
option(SIDETRACK_EXECUTABLE "Build the executable, and the rules to install it all"
       ${PROJECT_IS_TOP_LEVEL})
option(SIDETRACK_WERROR "Treat warnings as errors" ${PROJECT_IS_TOP_LEVEL})
option(SIDETRACK_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(SIDETRACK_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
if(SIDETRACK_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -Og -g1 -UNDEBUG)
  add_link_options(-fsanitize=address,undefined -no-pie)
endif()

set(SIDETRACK_WARNINGS -Wall -Wextra $<$<BOOL:${SIDETRACK_WERROR}>:-Werror>)

include(cmake/dependencies.cmake)
include(cmake/embed.cmake)
include(cmake/layers.cmake)

foreach(folder engine strategies builtins languages tools)
  add_subdirectory(${folder})
endforeach()

if(SIDETRACK_EXECUTABLE)
  include(cmake/install.cmake)
endif()
if(SIDETRACK_TESTS AND SIDETRACK_EXECUTABLE)
  enable_testing()
  add_subdirectory(tests)
endif()

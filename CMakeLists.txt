cmake_minimum_required(VERSION 3.20)
project(Sidetrack VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "An ISO Prolog in which the search strategy is a switch")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
if(NOT CMAKE_BUILD_TYPE AND PROJECT_IS_TOP_LEVEL)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

option(SIDETRACK_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(SIDETRACK_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
if(SIDETRACK_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -O1 -g1 -UNDEBUG)
  add_link_options(-fsanitize=address,undefined)
endif()

include(cmake/dependencies.cmake)
include(cmake/embed.cmake)
include(cmake/layers.cmake)

add_subdirectory(engine)
foreach(folder strategies builtins languages tools)
  if(EXISTS ${PROJECT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  endif()
endforeach()

if(SIDETRACK_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()

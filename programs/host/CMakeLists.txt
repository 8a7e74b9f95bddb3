# A C++ program with Prolog inside. It uses an installed Sidetrack, or one from a git repository:
#
#   cmake -S . -B build [-DCMAKE_PREFIX_PATH=PREFIX | -DSIDETRACK_URL=URL] && cmake --build build
cmake_minimum_required(VERSION 3.21)
project(Routes LANGUAGES CXX)

if(SIDETRACK_URL)
  include(FetchContent)
  FetchContent_Declare(Sidetrack GIT_REPOSITORY ${SIDETRACK_URL} GIT_TAG main)
  FetchContent_MakeAvailable(Sidetrack)
else()
  find_package(Sidetrack 0.1 REQUIRED)
endif()

add_executable(routes routes.cpp)
target_link_libraries(routes PRIVATE Sidetrack::sidetrack)
configure_file(routes.pl routes.pl COPYONLY)

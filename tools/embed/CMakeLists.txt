# The library for hosts, which see include/ and nothing else.
find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(sidetrack_embedding STATIC ${sources})
add_library(Sidetrack::sidetrack ALIAS sidetrack_embedding)
sidetrack_embed(sidetrack_embedding host_files library)
target_include_directories(sidetrack_embedding PUBLIC include)
target_compile_features(sidetrack_embedding PUBLIC cxx_std_20)
target_compile_options(sidetrack_embedding PRIVATE ${SIDETRACK_WARNINGS})
target_link_libraries(sidetrack_embedding PRIVATE sidetrack_setup Threads::Threads)

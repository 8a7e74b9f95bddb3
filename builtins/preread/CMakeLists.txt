add_executable(sidetrack_preread preread.cpp)
target_compile_options(sidetrack_preread PRIVATE ${SIDETRACK_WARNINGS})
target_include_directories(sidetrack_preread PRIVATE ${PROJECT_BINARY_DIR}/layers/builtins)
target_link_libraries(sidetrack_preread PRIVATE sidetrack_engine)

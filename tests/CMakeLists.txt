# Every file of cases runs under each of these strategies with each of these indexes.
set(strategies chronological intelligent sidetracking sidetracking+intelligent circular
    fewest_first+intelligent deepening)
set(indexes none first dnet)

# The sanitizers make a run several times slower, so under them the tests meet each loop and each
# monitor once, with the default index.
if(SIDETRACK_SANITIZE)
  set(strategies chronological intelligent circular sidetracking+intelligent deepening)
  set(indexes dnet)
endif()

find_package(Catch2 REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

# The name of a file's test is its path below tests/, without the extension.
function(test_name_of file variable)
  string(REGEX REPLACE "\\.[a-z]+$" "" name ${file})
  set(${variable} ${name} PARENT_SCOPE)
endfunction()

function(find_test_files variable pattern)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${pattern})
  set(${variable} ${files} PARENT_SCOPE)
endfunction()

find_test_files(unit_files unit/*_test.cpp)
sidetrack_layer(tests USES tools SOURCES unit/engine_fixture.cpp)
add_executable(unit_tests ${unit_files})
target_link_libraries(unit_tests PRIVATE
  sidetrack_tests Sidetrack::sidetrack Catch2::Catch2WithMain rapidcheck)
# Tests are compiled far more often than they are slow.
target_compile_options(unit_tests PRIVATE ${SIDETRACK_WARNINGS} -O0)
foreach(file ${unit_files})
  test_name_of(${file} name)
  cmake_path(GET file STEM stem)
  add_test(NAME ${name} COMMAND unit_tests --filenames-as-tags "[#${stem}]")
endforeach()

find_test_files(case_files cases/*.pl)
foreach(file ${case_files})
  test_name_of(${file} name)
  add_test(NAME ${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
    COMMAND Python3::Interpreter tests/run_everywhere.py $<TARGET_FILE:sidetrack> tests/${file}
            --strategies ${strategies} --indexes ${indexes})
endforeach()

find_test_files(cli_files cli/test_*.py)
list(JOIN strategies " " strategy_words)
list(JOIN indexes " " index_words)
set(cli_environment SIDETRACK=$<TARGET_FILE:sidetrack> SIDETRACK_STRATEGIES=${strategy_words}
    SIDETRACK_INDEXES=${index_words} SIDETRACK_SANITIZED=$<BOOL:${SIDETRACK_SANITIZE}>
    CXX=${CMAKE_CXX_COMPILER})
foreach(file ${cli_files})
  test_name_of(${file} name)
  cmake_path(GET file STEM module)
  add_test(NAME ${name} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}/cli
    COMMAND Python3::Interpreter -B -m unittest ${module})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${cli_environment}")
endforeach()

# sidetrack_layer(<folder> [NAME <name>] [USES <name>...] [SOURCES <file>...])
#
# Makes the library sidetrack_<name>, by default named after its folder, from the .cpp files below
# the current folder, or from SOURCES. Its include path holds a link to its own folder and those of
# the layers it uses, and never the project's root, so an include that goes against the layers does
# not compile.
function(sidetrack_layer folder)
  cmake_parse_arguments(LAYER "" NAME "USES;SOURCES" ${ARGN})
  if(NOT LAYER_NAME)
    set(LAYER_NAME ${folder})
  endif()
  if(NOT LAYER_SOURCES)
    file(GLOB_RECURSE LAYER_SOURCES CONFIGURE_DEPENDS *.cpp)
  endif()
  set(view ${PROJECT_BINARY_DIR}/layers/${folder})
  file(MAKE_DIRECTORY ${view})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${view}/${folder} SYMBOLIC)

  add_library(sidetrack_${LAYER_NAME} STATIC ${LAYER_SOURCES})
  target_include_directories(sidetrack_${LAYER_NAME} PUBLIC ${view})
  target_compile_options(sidetrack_${LAYER_NAME} PRIVATE ${SIDETRACK_WARNINGS})
  list(TRANSFORM LAYER_USES PREPEND sidetrack_)
  target_link_libraries(sidetrack_${LAYER_NAME} PUBLIC ${LAYER_USES})
endfunction()

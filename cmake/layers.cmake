# sidetrack_layer(<folder> [USES <folder>...] [SOURCES <file>...])
#
# Makes the library sidetrack_<folder> from the .cpp files below the current folder, or from
# SOURCES. Its include path holds a link to its own folder and those of the layers it uses, and
# never the project's root, so an include that goes against the layers does not compile.
function(sidetrack_layer folder)
  cmake_parse_arguments(LAYER "" "" "USES;SOURCES" ${ARGN})
  if(NOT LAYER_SOURCES)
    file(GLOB_RECURSE LAYER_SOURCES CONFIGURE_DEPENDS *.cpp)
  endif()
  set(view ${PROJECT_BINARY_DIR}/layers/${folder})
  file(MAKE_DIRECTORY ${view})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${view}/${folder} SYMBOLIC)

  add_library(sidetrack_${folder} STATIC ${LAYER_SOURCES})
  target_include_directories(sidetrack_${folder} PUBLIC ${view})
  target_compile_options(sidetrack_${folder} PRIVATE -Wall -Wextra -Werror)
  list(TRANSFORM LAYER_USES PREPEND sidetrack_)
  target_link_libraries(sidetrack_${folder} PUBLIC ${LAYER_USES})
endfunction()

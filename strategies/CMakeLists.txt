sidetrack_layer(strategies USES engine)
file(GLOB_RECURSE loops CONFIGURE_DEPENDS *_search.cpp)
set_source_files_properties(${loops} PROPERTIES COMPILE_OPTIONS "${SIDETRACK_LOOP_OPTIONS}")
sidetrack_embed(sidetrack_strategies deepening_files deepening)

sidetrack_layer(builtins USES engine)
sidetrack_embed(sidetrack_builtins library_files library)
foreach(part MAJOR MINOR PATCH)
  set_property(SOURCE loading/flags.cpp APPEND
               PROPERTY COMPILE_DEFINITIONS VERSION_${part}=${PROJECT_VERSION_${part}})
endforeach()

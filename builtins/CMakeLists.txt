sidetrack_layer(builtins USES engine)
sidetrack_embed(sidetrack_builtins library_files library)

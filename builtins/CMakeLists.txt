sidetrack_layer(builtins USES engine)

sidetrack_layer(languages USES engine)
sidetrack_embed(sidetrack_languages language_files . *.pl *.c)

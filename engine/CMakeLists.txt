sidetrack_layer(engine)
target_link_libraries(sidetrack_engine PUBLIC
  absl::flat_hash_map absl::flat_hash_set absl::strings Boost::headers
  PkgConfig::GMP PkgConfig::UTF8PROC)

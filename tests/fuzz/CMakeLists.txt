add_executable(deltah-fuzz main.cpp)
target_link_libraries(deltah-fuzz PRIVATE deltah::core)
target_link_options(deltah-fuzz PRIVATE -fsanitize=fuzzer)

cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

add_subdirectory("${DELTAH_SOURCE}" deltah)
add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE deltah::core)

find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)

# Each folder of core/ is one program: chem/ builds test-chem.
file(GLOB folders CONFIGURE_DEPENDS LIST_DIRECTORIES true "core/*")
add_custom_target(core-tests)
foreach(folder IN LISTS folders)
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  if(NOT sources)
    continue()
  endif()
  get_filename_component(name "${folder}" NAME)
  add_executable(test-${name} ${sources})
  target_link_libraries(test-${name} PRIVATE deltah::core GTest::gmock_main rapidcheck)
  target_compile_options(test-${name} PRIVATE -O0) # halves the time to build; the core is optimised
  add_dependencies(core-tests test-${name})
  add_test(NAME ${name} COMMAND test-${name} WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "RC_PARAMS=seed=1946")
endforeach()

file(GLOB sources CONFIGURE_DEPENDS "bench/*.cpp")
if(sources)
  add_executable(bench-core ${sources})
  target_link_libraries(bench-core PRIVATE deltah::core benchmark::benchmark_main)
endif()

add_executable(bench-portable bench/portable/main.cpp)
target_link_libraries(bench-portable PRIVATE deltah::core)

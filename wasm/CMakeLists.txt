file(GLOB sources CONFIGURE_DEPENDS "bindings/*.cpp")
add_executable(deltah ${sources})
target_link_libraries(deltah PRIVATE deltah::core)
target_compile_options(deltah PRIVATE -Os)
target_link_options(deltah PRIVATE
  --bind --no-entry -msimd128
  -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web,worker
  -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
  -sALLOW_MEMORY_GROWTH=1 -sTOTAL_STACK=2MB)
set_target_properties(deltah PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/generated")

# The same core under Node, for the comparison with native code.
add_executable(bench-portable EXCLUDE_FROM_ALL ../tests/bench/portable/main.cpp)
target_link_libraries(bench-portable PRIVATE deltah::core)
target_link_options(bench-portable PRIVATE -sENVIRONMENT=node -sSINGLE_FILE=1 -sALLOW_MEMORY_GROWTH=1
                    -sTOTAL_STACK=2MB)
set_target_properties(bench-portable PROPERTIES SUFFIX ".cjs")

# Stands in for the slow parts of Emscripten's C and C++ libraries. The compiler calls memcpy after
# link-time optimisation, so the byte functions cannot take part in that.
add_library(runtime OBJECT runtime/allocation.cpp runtime/bytes.cpp)
target_compile_features(runtime PRIVATE cxx_std_20)
target_compile_options(runtime PRIVATE -O2 -finline-functions -msimd128 -fno-exceptions)
set_source_files_properties(runtime/bytes.cpp PROPERTIES
                            COMPILE_OPTIONS "-fno-lto;-fno-builtin;-fno-unroll-loops")

function(deltah_add_module name)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE runtime)
  target_link_options(${name} PRIVATE
    --bind --no-entry -msimd128
    -sMODULARIZE=1 -sEXPORT_ES6=1 -sENVIRONMENT=web,worker
    -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
    -sALLOW_MEMORY_GROWTH=1 -sTOTAL_STACK=2MB)
  set_target_properties(${name} PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/generated")
endfunction()

file(GLOB bindings CONFIGURE_DEPENDS "bindings/*.cpp")
deltah_add_module(deltah ${bindings})
target_link_libraries(deltah PRIVATE deltah::core)
target_compile_options(deltah PRIVATE -Os)
set_source_files_properties(bindings/json.cpp PROPERTIES COMPILE_OPTIONS -O3)

# Enough for the site's first result and the commonest commands, and compiled for size alone.
list(FILTER bindings INCLUDE REGEX "/(json|reply|species|reaction|series|summary)\\.cpp$")
get_target_property(core_sources deltah_core SOURCES)
list(FILTER core_sources EXCLUDE REGEX "/core/(equilibrium|formats|validation)/[^/]*$")
deltah_add_module(starter ${bindings} ${core_sources})
target_include_directories(starter PRIVATE $<TARGET_PROPERTY:deltah_core,INCLUDE_DIRECTORIES>)
target_include_directories(starter SYSTEM PRIVATE "${PROJECT_BINARY_DIR}/libraries")
target_compile_features(starter PRIVATE cxx_std_20)
target_compile_options(starter PRIVATE $<TARGET_PROPERTY:deltah_core,COMPILE_OPTIONS> -Oz
                       -U_LIBCPP_DISABLE_EXTERN_TEMPLATE)
target_link_options(starter PRIVATE -Oz)

function(deltah_add_node_program name source)
  add_executable(${name} EXCLUDE_FROM_ALL ${source})
  target_link_libraries(${name} PRIVATE runtime)
  target_link_options(${name} PRIVATE -sENVIRONMENT=node -sSINGLE_FILE=1 -sALLOW_MEMORY_GROWTH=1
                      -sTOTAL_STACK=2MB)
  set_target_properties(${name} PROPERTIES SUFFIX ".cjs")
endfunction()

# The same core under Node, for the comparison with native code.
deltah_add_node_program(bench-portable ../tests/bench/portable/main.cpp)
target_link_libraries(bench-portable PRIVATE deltah::core)

deltah_add_node_program(test-runtime ../tests/runtime/main.cpp)
target_compile_features(test-runtime PRIVATE cxx_std_20)
target_compile_options(test-runtime PRIVATE -fno-builtin -fno-lto)

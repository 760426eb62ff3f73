include(cmake/EmbedTables.cmake)
include(cmake/HeaderLibrary.cmake)

set(folders support chem thermo methods catalog reaction equilibrium formats validation)
list(TRANSFORM folders APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})

add_library(deltah_core STATIC ${sources})
add_library(deltah::core ALIAS deltah_core)
target_compile_features(deltah_core PUBLIC cxx_std_20)
target_include_directories(deltah_core PUBLIC "${PROJECT_SOURCE_DIR}")

deltah_embed_tables(deltah_core "${CMAKE_CURRENT_SOURCE_DIR}/data")
deltah_use_headers(deltah_core tl expected.hpp)
deltah_use_headers(deltah_core fmt format.h)
deltah_use_headers(deltah_core fast_float fast_float.h)
deltah_use_headers(deltah_core Eigen Core)

if(EMSCRIPTEN)
  # Emscripten 3.1 turns inlining off when it optimises for size, and its own std::string is built so.
  target_compile_options(deltah_core PUBLIC -msimd128 -fno-exceptions -finline-functions
                                            -D_LIBCPP_DISABLE_EXTERN_TEMPLATE)
  # These have no inner loop that a keystroke or the slider waits for, so they are built for size.
  file(GLOB cold CONFIGURE_DEPENDS formats/*.cpp validation/*.cpp methods/*.cpp thermo/fitting.cpp
       thermo/tabulated.cpp equilibrium/products.cpp equilibrium/cautions.cpp equilibrium/feed.cpp)
  set_source_files_properties(${cold} PROPERTIES COMPILE_OPTIONS -Os)
elseif(NOT MSVC)
  target_compile_options(deltah_core PRIVATE -fno-math-errno)
endif()

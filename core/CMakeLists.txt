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
  # Emscripten 3.1 turns inlining off when it optimises for size, which makes the code larger too.
  target_compile_options(deltah_core PUBLIC -msimd128 -fno-exceptions -finline-functions)
endif()

# The page's download is built for size. These are where its time goes.
file(GLOB hot CONFIGURE_DEPENDS catalog/sweep.cpp thermo/piecewise.cpp
     equilibrium/minimizer.cpp equilibrium/newton.cpp equilibrium/tableau.cpp
     reaction/arrow.cpp reaction/equation.cpp reaction/notation.cpp reaction/rational.cpp
     support/text.cpp)
if(NOT MSVC AND NOT DELTAH_SANITIZE)
  set_source_files_properties(${hot} PROPERTIES COMPILE_OPTIONS "-O3;-fno-math-errno")
endif()

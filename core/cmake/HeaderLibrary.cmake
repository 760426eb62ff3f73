# Gives `target` the header-only library whose files are <folder/header>.
# Only that folder is exposed, through a link: /usr/include on Emscripten's include path would
# shadow its own C library.
function(deltah_use_headers target folder header)
  find_path(DELTAH_${folder}_INCLUDE_DIR "${folder}/${header}"
            PATHS /usr/include /usr/local/include /opt/homebrew/include
            PATH_SUFFIXES eigen3
            NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  set(exposed "${PROJECT_BINARY_DIR}/libraries")
  file(MAKE_DIRECTORY "${exposed}")
  file(CREATE_LINK "${DELTAH_${folder}_INCLUDE_DIR}/${folder}" "${exposed}/${folder}" SYMBOLIC)
  target_include_directories(${target} SYSTEM PUBLIC "${exposed}")
endfunction()

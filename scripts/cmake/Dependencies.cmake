# Where libraries come from: the system or scripts/setup's .deps/, and failing those their own repositories.
include(FetchContent)

# Sets `result` to the folder that holds a library's source.
function(runut_source_of result name repository tag)
  if(EXISTS ${PROJECT_SOURCE_DIR}/.deps/${name})
    set(${result} ${PROJECT_SOURCE_DIR}/.deps/${name} PARENT_SCOPE)
    return()
  endif()
  FetchContent_Declare(${name} GIT_REPOSITORY https://github.com/${repository} GIT_TAG ${tag} GIT_SHALLOW ON
                       SOURCE_SUBDIR sources-only)
  FetchContent_MakeAvailable(${name})
  set(${result} ${${name}_SOURCE_DIR} PARENT_SCOPE)
endfunction()

# A header-only library as the target runut_NAME. Emscripten must not see the system's other headers, so the
# library's one folder is linked into the build tree.
function(runut_header_library name header repository tag include_folder)
  find_path(RUNUT_${name}_INCLUDE ${header} PATHS /usr/include /usr/local/include NO_CMAKE_FIND_ROOT_PATH)
  set(found ${RUNUT_${name}_INCLUDE})
  if(NOT found)
    runut_source_of(source ${name} ${repository} ${tag})
    set(found ${source}/${include_folder})
  endif()
  cmake_path(GET header PARENT_PATH folder)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
  file(CREATE_LINK ${found}/${folder} ${PROJECT_BINARY_DIR}/include/${folder} SYMBOLIC)
  add_library(runut_${name} INTERFACE)
  target_include_directories(runut_${name} SYSTEM INTERFACE ${PROJECT_BINARY_DIR}/include)
endfunction()

runut_header_library(json nlohmann/json.hpp nlohmann/json v3.11.2 include)
if(RUNUT_CLI)
  runut_header_library(cli11 CLI/CLI.hpp CLIUtils/CLI11 v2.1.2 include)
endif()
if(RUNUT_TESTS)
  runut_header_library(doctest doctest/doctest.h doctest/doctest v2.4.9 .)
endif()

# How the folders of src/ become libraries.
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
  set(CMAKE_C_FLAGS_RELEASE "-O2 -DNDEBUG")
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
set(RUNUT_GENERATED ${PROJECT_BINARY_DIR}/generated)

if(EMSCRIPTEN)
  add_compile_options(-msimd128 -mbulk-memory -mnontrapping-fptoint -msign-ext $<$<COMPILE_LANGUAGE:CXX>:-fno-rtti>)
  add_compile_definitions(_LIBCPP_ABI_OPTIMIZED_FUNCTION) # A std::function that costs far less code.
  if(CMAKE_CXX_COMPILER_VERSION VERSION_LESS 15)
    add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wno-deprecated-experimental-coroutine>)
  endif()
  add_link_options(-sALLOW_MEMORY_GROWTH=1 -sTOTAL_STACK=1048576 -sWASM_BIGINT=1)
endif()

# Writes the list of games as a macro, from which the catalogue and the views' registry are made.
macro(runut_register_games)
  if(RUNUT_ONLY)
    set(RUNUT_GAMES ${RUNUT_ONLY})
  endif()
  foreach(game IN LISTS RUNUT_GAMES) # SCAFFOLD
    if(NOT EXISTS ${PROJECT_SOURCE_DIR}/src/puzzles/${game}/game.cpp OR NOT EXISTS ${PROJECT_SOURCE_DIR}/src/ui/boards/${game}/views.cpp) # SCAFFOLD
      if(NOT RUNUT_ONLY) # SCAFFOLD
        list(REMOVE_ITEM RUNUT_GAMES ${game}) # SCAFFOLD
      endif() # SCAFFOLD
    endif() # SCAFFOLD
  endforeach() # SCAFFOLD
  list(TRANSFORM RUNUT_GAMES REPLACE "(.+)" "X(\\1)" OUTPUT_VARIABLE registered)
  list(JOIN registered " " registered)
  file(CONFIGURE OUTPUT ${RUNUT_GENERATED}/registered_games.hpp
       CONTENT "#pragma once\n#define RUNUT_EACH_GAME(X) ${registered}\n#define RUNUT_VERSION \"${PROJECT_VERSION}\"\n")
endmacro()

# The settings of every target that is compiled from src/.
function(runut_source_target target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>
                             $<INSTALL_INTERFACE:include/runut> PRIVATE ${RUNUT_GENERATED})
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wshadow -Wno-missing-field-initializers
                         -ffp-contract=off $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage> $<$<BOOL:${RUNUT_STRICT}>:-Werror>)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${RUNUT_UNITY})
endfunction()

# Stops the configuration if one of the files includes a header from outside the target's own layers.
function(runut_check_includes target folder links files)
  set(allowed ${folder})
  foreach(link IN LISTS links)
    get_target_property(inherited runut_${link} RUNUT_FOLDERS)
    list(APPEND allowed ${inherited})
  endforeach()
  list(REMOVE_DUPLICATES allowed)
  set_target_properties(${target} PROPERTIES RUNUT_FOLDERS "${allowed}")
  foreach(file IN LISTS files)
    file(STRINGS ${file} includes REGEX "^#include \".*/")
    foreach(include IN LISTS includes)
      # puzzles/ and ui/boards/ hold a layer for each game; in any other layer, sub-folders are its own.
      string(REGEX MATCH "\"((puzzles|ui/boards)/[a-z0-9_]+|ui/boards|[a-z]+)/" match "${include}")
      if(NOT CMAKE_MATCH_1 IN_LIST allowed)
        message(FATAL_ERROR "${file}: ${include} reaches outside the layers of ${target}")
      endif()
    endforeach()
  endforeach()
endfunction()

# Moves the files of a library that match `pattern` into a unit that is compiled for size. Any further
# arguments are the outside libraries that they use.
function(runut_compile_small target pattern)
  get_target_property(quick ${target} SOURCES)
  set(small ${quick})
  list(FILTER small INCLUDE REGEX ${pattern})
  list(FILTER small INCLUDE REGEX "\\.cpp$")
  if(NOT small)
    return()
  endif()
  list(REMOVE_ITEM quick ${small})
  add_library(${target}_small OBJECT ${small})
  runut_source_target(${target}_small)
  target_link_libraries(${target}_small PRIVATE ${ARGN})
  target_compile_options(${target}_small PRIVATE -fno-exceptions -Oz)
  set_target_properties(${target} PROPERTIES SOURCES "${quick}")
  target_sources(${target} PRIVATE $<TARGET_OBJECTS:${target}_small>)
endfunction()

# runut_layer(NAME FOLDER [LINKS LAYER...] [USES LIBRARY...] [FLAT] [EXCEPT REGEX] [SMALL REGEX]): the library
# runut_NAME from src/FOLDER. FLAT leaves out the sub-folders, and EXCEPT the files that match. As WASM, the files
# that match SMALL are compiled for size, which halves their share of the download.
function(runut_layer name folder)
  cmake_parse_arguments(PARSE_ARGV 2 arg "FLAT" "EXCEPT;SMALL" "LINKS;USES")
  set(mode GLOB_RECURSE)
  if(arg_FLAT)
    set(mode GLOB)
  endif()
  file(${mode} files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/${folder}/*.?pp)
  if(arg_EXCEPT)
    list(FILTER files EXCLUDE REGEX ${arg_EXCEPT})
  endif()
  if(NOT files) # SCAFFOLD
    set(files ${PROJECT_SOURCE_DIR}/src/core/strings.cpp) # SCAFFOLD
  endif() # SCAFFOLD
  add_library(runut_${name} STATIC ${files})
  runut_source_target(runut_${name})
  runut_check_includes(runut_${name} ${folder} "${arg_LINKS}" "${files}")
  list(TRANSFORM arg_LINKS PREPEND runut_)
  target_link_libraries(runut_${name} PUBLIC ${arg_LINKS} PRIVATE $<BUILD_INTERFACE:${arg_USES}>)
  if(EMSCRIPTEN)
    target_compile_options(runut_${name} PRIVATE -fno-exceptions)
    if(arg_SMALL)
      runut_compile_small(runut_${name} ${arg_SMALL} ${arg_USES})
    endif()
  endif()
endfunction()

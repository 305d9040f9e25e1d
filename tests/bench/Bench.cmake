# The programs that scripts/bench runs. The probe times Sudoku's vector paths, so it needs that game.
if(NOT sudoku IN_LIST RUNUT_GAMES)
  return()
endif()

add_executable(runut-probe bench/probe.cpp bench/plain_tour.cpp)
set_target_properties(runut-probe PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(runut-probe PRIVATE runut_test_settings)
add_custom_target(runut-bench DEPENDS runut-probe)

if(NOT EMSCRIPTEN)
  add_executable(runut-meter bench/meter.cpp)
  set_target_properties(runut-meter PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  add_dependencies(runut-bench runut-meter)
endif()

# Passes and dialects that only tests load. The tools provide the libraries.
function(add_test_plugin name)
  add_library(${name} MODULE ${ARGN})
  # The precompiled headers are not for position-independent code.
  prev_configure_target(${name} None)
  set_target_properties(${name} PROPERTIES
    PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test)
endfunction()

add_test_plugin(test-plugin Faults.cpp TripleDialect.cpp)
add_test_plugin(aging-plugin AgingDialect.cpp)
add_test_plugin(colour-plugin
  ${PROJECT_SOURCE_DIR}/docs/examples/allocator/ColourGraph.cpp)

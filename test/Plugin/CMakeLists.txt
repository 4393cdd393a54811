# Passes and a dialect that only tests load. The tools provide the libraries.
add_library(test-plugin MODULE Faults.cpp TripleDialect.cpp)
prev_configure_target(test-plugin)
target_compile_options(test-plugin PRIVATE -fno-exceptions)
set_target_properties(test-plugin PROPERTIES
  PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test)

cmake_minimum_required(VERSION 3.24)
project(lower LANGUAGES CXX)

find_package(Prev 0.1 REQUIRED)
add_executable(lower Lower.cpp Ops.h.inc)
target_compile_definitions(lower PRIVATE NDEBUG)
target_link_libraries(lower PRIVATE Prev::PrevFrontend Prev::PrevPipelines)

list(TRANSFORM PREV_INCLUDE_DIRS PREPEND -I OUTPUT_VARIABLE includes)
add_custom_command(OUTPUT Ops.h.inc
  COMMAND mlir-tblgen -gen-op-decls ${includes}
          ${PREV_PREFIX}/include/prev/Dialect/PrevOps.td -o Ops.h.inc)

prev_add_plugin(needy Needy.cpp)
prev_add_plugin(linked Needy.cpp LINK MLIRControlFlowToSCF)

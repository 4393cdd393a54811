# Plugins use the dynamic symbols. The others are a third of an executable.
if(CMAKE_BUILD_TYPE STREQUAL Release)
  install(CODE "set(CMAKE_INSTALL_DO_STRIP ON)")
endif()

add_library(PrevEarlyHeap OBJECT EarlyHeap.cpp SmallBlocks.cpp)
prev_configure_target(PrevEarlyHeap Basic)

prev_add_tool(prev PLUGINS HEADERS Core PrevCompare PrevExplore)
target_sources(prev PRIVATE Multicall.cpp ThreadNumber.cpp)
target_link_options(prev PRIVATE LINKER:--wrap=_ZN4llvm12get_threadidEv)
find_program(PREV_VALGRIND valgrind)
if(PREV_VALGRIND AND CMAKE_BUILD_TYPE STREQUAL Release AND NOT PREV_FUZZ
   AND CMAKE_EXE_LINKER_FLAGS MATCHES "-fuse-ld=lld" AND NOT CMAKE_CROSSCOMPILING)
  set_property(TARGET prev PROPERTY CXX_LINKER_LAUNCHER
    ${CMAKE_CURRENT_SOURCE_DIR}/cmake/link-ordered
    ${PROJECT_BINARY_DIR}/function-order.txt ${PREV_VALGRIND})
endif()
prev_add_tool_to(prev prev-opt MLIROptLib PrevDriver)
prev_add_tool_to(prev prev-smith PrevSmith)
prev_add_tool_to(prev prev-translate PrevDriver)

prev_add_tool(prev-lsp HEADERS Core PrevLanguageServer)
prev_add_tool(prev-mlir-lsp HEADERS Core MLIRLspServerLib PrevLanguageServer PrevPipelines)
prev_add_tool(prev-mmix HEADERS Basic PrevMMIXMachine PrevSupport)

# The runtime is compiled to LLVM bitcode and embedded in the tools, so that it
# inlines into programs and the tools need no file beside them.

find_program(RUNTIME_CLANG clang HINTS ${LLVM_TOOLS_BINARY_DIR} NO_DEFAULT_PATH
  REQUIRED)

set(sources Exit.c Heap.c Input.c Native.c Output.c)
set(flags -std=c17 -O2 -fPIC -fno-strict-aliasing -Wall -Wextra
  -Wno-unused-parameter -Werror)

foreach(source IN LISTS sources)
  list(APPEND modules ${source}.bc)
  add_custom_command(OUTPUT ${source}.bc
    COMMAND ${RUNTIME_CLANG} ${flags} -emit-llvm -c
            ${CMAKE_CURRENT_SOURCE_DIR}/${source} -o ${source}.bc
    DEPENDS ${source} Host.h Runtime.h)
endforeach()

set(embedded ${PREV_GENERATED_INCLUDE_DIR}/NativeRuntime.inc)
add_custom_command(OUTPUT ${embedded}
  COMMAND llvm-link ${modules} -o NativeRuntime.bc
  COMMAND ${CMAKE_COMMAND} -DINPUT=NativeRuntime.bc -DOUTPUT=${embedded}
          -P ${PROJECT_SOURCE_DIR}/tools/cmake/EmbedFile.cmake
  DEPENDS ${modules} ${PROJECT_SOURCE_DIR}/tools/cmake/EmbedFile.cmake)
add_custom_target(prev-runtime DEPENDS ${embedded})

# Nothing links these objects. They put the sources in the compilation
# database, for editors and the linter.
add_library(PrevRuntimeObjects OBJECT ${sources})
target_compile_options(PrevRuntimeObjects PRIVATE ${flags})

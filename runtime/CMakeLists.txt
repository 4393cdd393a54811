# The runtime is compiled to LLVM bitcode and embedded in the tools, so that it
# inlines into programs and the tools need no file beside them.

find_program(RUNTIME_CLANG clang HINTS ${LLVM_TOOLS_BINARY_DIR} NO_DEFAULT_PATH
  REQUIRED)

set(portable Exit.c Heap.c Input.c Output.c)
set(flags -std=c17 -O2 -fno-strict-aliasing -Wall -Wextra -Wno-unused-parameter
  -Werror)

# add_runtime(HOST "SOURCE;..." FLAG...) makes HOSTRuntime.inc.
function(add_runtime host sources)
  foreach(source IN LISTS sources)
    list(APPEND modules ${host}-${source}.bc)
    add_custom_command(OUTPUT ${host}-${source}.bc
      COMMAND ${RUNTIME_CLANG} ${flags} ${ARGN} -emit-llvm -c
              ${CMAKE_CURRENT_SOURCE_DIR}/${source} -o ${host}-${source}.bc
      DEPENDS ${source} Blocking.h Host.h MMIXHeap.h Runtime.h)
  endforeach()

  add_custom_command(OUTPUT ${host}.bc
    COMMAND llvm-link ${modules} -o ${host}.bc
    DEPENDS ${modules})
  prev_embed(${host}Runtime ${CMAKE_CURRENT_BINARY_DIR}/${host}.bc)
endfunction()

add_runtime(Native "${portable};Native.c" -fPIC)
# Most native programs link with this, and compile only what they inline.
add_custom_command(OUTPUT Native.o
  COMMAND ${RUNTIME_CLANG} -O2 -fPIC -c Native.bc -o Native.o
  DEPENDS Native.bc)
prev_embed(NativeRuntimeObject ${CMAKE_CURRENT_BINARY_DIR}/Native.o)
add_dependencies(NativeRuntimeObject NativeRuntime)
# Clang has no MMIX, but any big-endian 64-bit target gives the same IR.
add_runtime(MMIX "${portable};MMIX.c" --target=sparcv9 -ffreestanding
  -fno-vectorize -fno-slp-vectorize -fno-unroll-loops)
add_runtime(Hosted "Attempt.ll;Hosted.c" -fPIC -fexceptions -Wno-override-module
  -Wno-unused-command-line-argument)

# Nothing links these objects. They put the sources in the compilation
# database, for editors and the linter.
add_library(PrevRuntimeObjects OBJECT ${portable} Hosted.c MMIX.c Native.c)
target_compile_options(PrevRuntimeObjects PRIVATE ${flags})

add_subdirectory(libc)

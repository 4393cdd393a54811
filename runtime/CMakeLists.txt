# The runtime is compiled to LLVM bitcode and embedded in the tools, so that it
# inlines into programs and the tools need no file beside them.

find_program(RUNTIME_CLANG clang HINTS ${LLVM_TOOLS_BINARY_DIR} NO_DEFAULT_PATH
  REQUIRED)

set(script ${PROJECT_SOURCE_DIR}/tools/cmake/EmbedFile.cmake)
set(portable Exit.c Heap.c Input.c Output.c)
set(flags -std=c17 -O2 -fno-strict-aliasing -Wall -Wextra -Wno-unused-parameter
  -Werror)

# add_runtime(HOST FLAG...) makes HOSTRuntime.inc, with HOST.c as host layer.
function(add_runtime host)
  foreach(source IN LISTS portable ITEMS ${host}.c)
    list(APPEND modules ${host}-${source}.bc)
    add_custom_command(OUTPUT ${host}-${source}.bc
      COMMAND ${RUNTIME_CLANG} ${flags} ${ARGN} -emit-llvm -c
              ${CMAKE_CURRENT_SOURCE_DIR}/${source} -o ${host}-${source}.bc
      DEPENDS ${source} Host.h Runtime.h)
  endforeach()

  set(embedded ${PREV_GENERATED_INCLUDE_DIR}/${host}Runtime.inc)
  add_custom_command(OUTPUT ${embedded}
    COMMAND llvm-link ${modules} -o ${host}.bc
    COMMAND ${CMAKE_COMMAND} -DINPUT=${host}.bc -DOUTPUT=${embedded} -P ${script}
    DEPENDS ${modules} ${script})
  add_custom_target(${host}Runtime DEPENDS ${embedded})
endfunction()

add_runtime(Native -fPIC)
# Most native programs link with this, and compile only what they inline.
set(embedded ${PREV_GENERATED_INCLUDE_DIR}/NativeRuntimeObject.inc)
add_custom_command(OUTPUT ${embedded}
  COMMAND ${RUNTIME_CLANG} -O2 -fPIC -c Native.bc -o Native.o
  COMMAND ${CMAKE_COMMAND} -DINPUT=Native.o -DOUTPUT=${embedded} -P ${script}
  DEPENDS ${PREV_GENERATED_INCLUDE_DIR}/NativeRuntime.inc)
add_custom_target(NativeRuntimeObject DEPENDS ${embedded})
add_dependencies(NativeRuntimeObject NativeRuntime)
# Clang has no MMIX, but any big-endian 64-bit target gives the same IR.
add_runtime(MMIX --target=sparcv9 -ffreestanding -fno-vectorize
  -fno-slp-vectorize -fno-unroll-loops)

# Nothing links these objects. They put the sources in the compilation
# database, for editors and the linter.
add_library(PrevRuntimeObjects OBJECT ${portable} MMIX.c Native.c)
target_compile_options(PrevRuntimeObjects PRIVATE ${flags})

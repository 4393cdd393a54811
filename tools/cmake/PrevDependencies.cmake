# Finds LLVM, MLIR, ANTLR and clang's preprocessor, and arranges for them to be
# linked statically.

if(NOT MLIR_DIR)
  find_program(LLVM_CONFIG NAMES llvm-config-22 llvm-config REQUIRED)
  execute_process(COMMAND ${LLVM_CONFIG} --prefix
    OUTPUT_VARIABLE llvm_prefix OUTPUT_STRIP_TRAILING_WHITESPACE)
endif()
find_package(MLIR 22.1 REQUIRED CONFIG HINTS ${llvm_prefix})

find_program(ANTLR4_TOOL antlr4 REQUIRED)
find_library(ANTLR4_RUNTIME NAMES libantlr4-runtime.a antlr4-runtime REQUIRED)
find_path(ANTLR4_INCLUDE_DIR antlr4-runtime.h
  PATH_SUFFIXES antlr4-runtime REQUIRED)

foreach(part Basic Lex)
  find_library(CLANG_${part} libclang${part}.a HINTS ${LLVM_LIBRARY_DIR} REQUIRED)
endforeach()
llvm_map_components_to_libnames(clang_needs FrontendOpenMP Support TargetParser)
set(CLANG_PREPROCESSOR ${CLANG_Lex} ${CLANG_Basic} ${clang_needs})

# MLIR's static libraries name the shared libLLVM as their dependency. Loading
# it takes longer than compiling a small program, so point them at the static
# components instead. The two must never meet in one process.
llvm_map_components_to_libnames(llvm_components
  BitReader BitWriter Core FrontendOpenMP Remarks Support TransformUtils)
foreach(library IN LISTS MLIR_EXPORTED_TARGETS)
  if(TARGET ${library})
    get_target_property(dependencies ${library} INTERFACE_LINK_LIBRARIES)
    if("LLVM" IN_LIST dependencies)
      list(REMOVE_ITEM dependencies LLVM)
      set_target_properties(${library} PROPERTIES
        INTERFACE_LINK_LIBRARIES "${dependencies};${llvm_components}")
    endif()
  endif()
endforeach()

# Only clang's analyser uses the Z3 solver that LLVMSupport asks for.
get_target_property(dependencies LLVMSupport INTERFACE_LINK_LIBRARIES)
list(FILTER dependencies EXCLUDE REGEX "libz3")
set_target_properties(LLVMSupport PROPERTIES
  INTERFACE_LINK_LIBRARIES "${dependencies}")

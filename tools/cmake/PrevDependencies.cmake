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

include(PrevStaticLLVM)

# Linked whole, LLVMSupport would ask for Z3 again.
get_target_property(support LLVMSupport LOCATION)
set(LLVM_SUPPORT_WITHOUT_Z3 ${PROJECT_BINARY_DIR}/libLLVMSupportWithoutZ3.a)
file(COPY_FILE ${support} ${LLVM_SUPPORT_WITHOUT_Z3})
execute_process(COMMAND ${CMAKE_AR} d ${LLVM_SUPPORT_WITHOUT_Z3} Z3Solver.cpp.o
  COMMAND_ERROR_IS_FATAL ANY)

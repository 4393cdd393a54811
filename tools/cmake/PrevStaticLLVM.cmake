# Makes MLIR's imported targets link LLVM statically.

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

# Functions that declare the project's libraries and tools.

# Most of the time of compiling a file would go to reading LLVM's and MLIR's
# headers. Each of these is compiled once, for all the targets that name it.
set(PREV_PRECOMPILED Basic Core Dialects LLVMIR Parsing)

# prev_configure_target(NAME HEADERS) gives a target our flags, and one of the
# precompiled headers. Only Parsing, which is for ANTLR, allows exceptions.
function(prev_configure_target name headers)
  target_include_directories(${name}
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
           $<INSTALL_INTERFACE:include>
    PRIVATE ${PROJECT_SOURCE_DIR}/lib ${PROJECT_SOURCE_DIR})
  target_include_directories(${name} SYSTEM
    PUBLIC $<BUILD_INTERFACE:${PREV_GENERATED_INCLUDE_DIR}>
           ${LLVM_INCLUDE_DIRS} ${MLIR_INCLUDE_DIRS})
  target_compile_options(${name} PRIVATE
    -Wall -Wextra -Wno-unused-parameter -ffunction-sections -fdata-sections
    # Otherwise ccache could not keep what uses a precompiled header.
    "SHELL:-Xclang -fno-pch-timestamp")
  if(headers STREQUAL Parsing)
    target_include_directories(${name} SYSTEM PRIVATE ${ANTLR4_INCLUDE_DIR})
  else()
    target_compile_options(${name} PRIVATE -fno-exceptions)
  endif()
  add_dependencies(${name} prev-generated)
  if(NOT name STREQUAL precompiled-${headers} AND NOT headers STREQUAL None)
    target_precompile_headers(${name} REUSE_FROM precompiled-${headers})
  endif()
endfunction()

file(CONFIGURE OUTPUT Empty.cpp CONTENT "")
foreach(headers IN LISTS PREV_PRECOMPILED)
  add_library(precompiled-${headers} OBJECT ${PROJECT_BINARY_DIR}/Empty.cpp)
  prev_configure_target(precompiled-${headers} ${headers})
  target_precompile_headers(precompiled-${headers} PRIVATE
    ${CMAKE_CURRENT_LIST_DIR}/precompiled/${headers}.h)
endforeach()

# prev_add_library(NAME SOURCE... [HEADERS NAME] [PARSING SOURCE...]
#                  [LINK LIBRARY...])
# The default of HEADERS is Dialects. PARSING sources may use ANTLR and exceptions.
function(prev_add_library name)
  cmake_parse_arguments(ARG "" "HEADERS" "LINK;PARSING" ${ARGN})
  if(NOT ARG_HEADERS)
    set(ARG_HEADERS Dialects)
  endif()
  add_library(${name} STATIC ${ARG_UNPARSED_ARGUMENTS})
  prev_configure_target(${name} ${ARG_HEADERS})
  target_link_libraries(${name} PUBLIC ${ARG_LINK})
  install(TARGETS ${name} EXPORT PrevLibraries)
  if(ARG_PARSING)
    add_library(${name}-parsing OBJECT ${ARG_PARSING})
    prev_configure_target(${name}-parsing Parsing)
    target_link_libraries(${name}-parsing PRIVATE ${ARG_LINK})
    target_sources(${name} PRIVATE $<TARGET_OBJECTS:${name}-parsing>)
  endif()
endfunction()

# A plugin may call any part of these, so a tool has them whole.
set(PREV_PLUGIN_LIBRARIES
  MLIRAffineAnalysis MLIRAffineDialect MLIRAffineUtils MLIRMathDialect
  MLIRPresburger MLIRVectorDialect
  MLIRAnalysis MLIRArithDialect MLIRArithUtils MLIRCallInterfaces
  MLIRControlFlowDialect MLIRControlFlowInterfaces MLIRDataLayoutInterfaces
  MLIRDialectUtils MLIRFuncDialect MLIRFunctionInterfaces MLIRIndexDialect
  MLIRInferIntRangeInterface MLIRInferTypeOpInterface MLIRIR MLIRLLVMDialect
  MLIRLoopLikeInterface MLIRMemRefDialect MLIRMemRefUtils MLIRParser MLIRPass
  MLIRRewrite MLIRSCFDialect MLIRSCFUtils MLIRSideEffectInterfaces MLIRSupport
  MLIRTransforms MLIRTransformUtils MLIRUBDialect MLIRViewLikeInterface
  MMIXDialect MMIXTransforms PrevAnalysis PrevDialect)

function(prev_export_for_plugins name)
  set_target_properties(${name} PROPERTIES ENABLE_EXPORTS ON)
  target_link_libraries(${name} PRIVATE ${PREV_PLUGIN_LIBRARIES})
  list(TRANSFORM PREV_PLUGIN_LIBRARIES REPLACE ".+" "$<TARGET_FILE:\\0>"
    OUTPUT_VARIABLE archives)
  target_link_options(${name} PRIVATE LINKER:--whole-archive ${archives}
    ${LLVM_SUPPORT_WITHOUT_Z3} LINKER:--no-whole-archive
    LINKER:--exclude-libs,libclangBasic.a:libclangLex.a:libantlr4-runtime.a)
endfunction()

# prev_add_tool(NAME [PLUGINS] HEADERS NAME LIBRARY...) builds NAME/NAME.cpp. A
# plugin has no libraries of its own, and uses those of the tool that loads it.
function(prev_add_tool name)
  cmake_parse_arguments(ARG "PLUGINS" "HEADERS" "" ${ARGN})
  add_executable(${name} ${name}/${name}.cpp $<TARGET_OBJECTS:PrevEarlyHeap>)
  prev_configure_target(${name} ${ARG_HEADERS})
  target_link_libraries(${name} PRIVATE ${ARG_UNPARSED_ARGUMENTS})
  if(ARG_PLUGINS)
    prev_export_for_plugins(${name})
  endif()
  # Relocating LLVM's tables, and binding their type information to a shared
  # C++ library, would take longer than a small compilation. Constructors that
  # lie together take fewer page faults.
  target_link_options(${name} PRIVATE -no-pie -static-libstdc++ -static-libgcc
    LINKER:--gc-sections,--as-needed,-z,keep-text-section-prefix)
  install(TARGETS ${name})
  prev_add_man_page(${name} ${name})
endfunction()

# prev_add_tool_to(HOST NAME LIBRARY...) builds NAME/NAME.cpp into the executable
# HOST, and makes NAME a link to that.
function(prev_add_tool_to host name)
  target_sources(${host} PRIVATE ${name}/${name}.cpp)
  target_link_libraries(${host} PRIVATE ${ARGN})
  set(link ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${name})
  add_custom_command(TARGET ${host} POST_BUILD
    COMMAND ${CMAKE_COMMAND} -E create_symlink ${host} ${link})
  add_custom_target(${name} DEPENDS ${host})
  install(FILES ${link} TYPE BIN)
  prev_add_man_page(${name} ${host})
endfunction()

# A man page is made of the tool's --help, so the two cannot differ.
function(prev_add_man_page name executable)
  set(script ${PROJECT_SOURCE_DIR}/tools/cmake/WriteManPage.cmake)
  set(page ${PROJECT_BINARY_DIR}/share/man/man1/${name}.1)
  add_custom_command(OUTPUT ${page}
    COMMAND ${CMAKE_COMMAND} -DTOOL=${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${name}
            -DOUTPUT=${page} -DVERSION=${PROJECT_VERSION} -P ${script}
    DEPENDS ${executable} ${script})
  add_custom_target(${name}-man ALL DEPENDS ${page})
  install(FILES ${page} DESTINATION share/man/man1)
endfunction()

# Functions that declare the project's libraries, tools and generated files.

set(PREV_GENERATED_INCLUDE_DIR ${PROJECT_BINARY_DIR}/include)

# Every source is compiled after this target, which generates the ODS files.
add_custom_target(prev-generated)

function(prev_configure_target name)
  add_dependencies(${name} prev-generated)
  target_include_directories(${name}
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
           $<INSTALL_INTERFACE:include>
    PRIVATE ${PROJECT_SOURCE_DIR}/lib)
  target_include_directories(${name} SYSTEM
    PUBLIC $<BUILD_INTERFACE:${PREV_GENERATED_INCLUDE_DIR}>
           ${LLVM_INCLUDE_DIRS} ${MLIR_INCLUDE_DIRS})
  target_compile_options(${name} PRIVATE
    -Wall -Wextra -Wno-unused-parameter -ffunction-sections -fdata-sections)
endfunction()

# prev_add_library(NAME SOURCE... [LINK LIBRARY...] [EXCEPTIONS])
function(prev_add_library name)
  cmake_parse_arguments(ARG "EXCEPTIONS" "" "LINK" ${ARGN})
  add_library(${name} STATIC ${ARG_UNPARSED_ARGUMENTS})
  prev_configure_target(${name})
  target_link_libraries(${name} PUBLIC ${ARG_LINK})
  install(TARGETS ${name} EXPORT PrevLibraries)
  if(NOT ARG_EXCEPTIONS)
    target_compile_options(${name} PRIVATE -fno-exceptions)
  endif()
endfunction()

# A plugin may call any part of these, so a tool has them whole.
set(PREV_PLUGIN_LIBRARIES
  MLIRAnalysis MLIRArithDialect MLIRArithUtils MLIRCallInterfaces
  MLIRControlFlowDialect MLIRControlFlowInterfaces MLIRDataLayoutInterfaces
  MLIRDialectUtils MLIRFuncDialect MLIRFunctionInterfaces MLIRIndexDialect
  MLIRInferIntRangeInterface MLIRInferTypeOpInterface MLIRIR MLIRLLVMDialect
  MLIRLoopLikeInterface MLIRMemRefDialect MLIRMemRefUtils MLIRParser MLIRPass
  MLIRRewrite MLIRSCFDialect MLIRSCFUtils MLIRSideEffectInterfaces MLIRSupport
  MLIRTransforms MLIRTransformUtils MLIRUBDialect MLIRViewLikeInterface
  MMIXDialect PrevDialect)

function(prev_export_for_plugins name)
  set_target_properties(${name} PROPERTIES ENABLE_EXPORTS ON)
  target_link_libraries(${name} PRIVATE ${PREV_PLUGIN_LIBRARIES})
  list(TRANSFORM PREV_PLUGIN_LIBRARIES REPLACE ".+" "$<TARGET_FILE:\\0>"
    OUTPUT_VARIABLE archives)
  target_link_options(${name} PRIVATE LINKER:--whole-archive ${archives}
    ${LLVM_SUPPORT_WITHOUT_Z3} LINKER:--no-whole-archive
    LINKER:--exclude-libs,libclangBasic.a:libclangLex.a:libantlr4-runtime.a)
endfunction()

# prev_add_tool(NAME [PLUGINS] LIBRARY...) builds NAME/NAME.cpp. A plugin has
# no libraries of its own, and uses those of the tool that loads it.
function(prev_add_tool name)
  cmake_parse_arguments(ARG "PLUGINS" "" "" ${ARGN})
  add_executable(${name} ${name}/${name}.cpp $<TARGET_OBJECTS:PrevEarlyHeap>)
  prev_configure_target(${name})
  target_compile_options(${name} PRIVATE -fno-exceptions)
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
  prev_add_man_page(${name})
endfunction()

# A man page is made of the tool's --help, so the two cannot differ.
function(prev_add_man_page name)
  set(script ${PROJECT_SOURCE_DIR}/tools/cmake/WriteManPage.cmake)
  set(page ${PROJECT_BINARY_DIR}/share/man/man1/${name}.1)
  add_custom_command(OUTPUT ${page}
    COMMAND ${CMAKE_COMMAND} -DTOOL=$<TARGET_FILE:${name}> -DOUTPUT=${page}
            -DVERSION=${PROJECT_VERSION} -P ${script}
    DEPENDS ${name} ${script})
  add_custom_target(${name}-man ALL DEPENDS ${page})
  install(FILES ${page} DESTINATION share/man/man1)
endfunction()

# prev_publish_tablegen(FOLDER TD_FILE...) lets each file be included as
# "prev/FOLDER/TD_FILE", here and in an installed tree.
function(prev_publish_tablegen folder)
  file(MAKE_DIRECTORY ${PREV_GENERATED_INCLUDE_DIR}/prev/${folder})
  foreach(td_file IN LISTS ARGN)
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${td_file}
      ${PREV_GENERATED_INCLUDE_DIR}/prev/${folder}/${td_file} SYMBOLIC)
  endforeach()
  install(FILES ${ARGN} DESTINATION include/prev/${folder})
endfunction()

# prev_tablegen(OUTPUT TD_FILE FLAG...) runs mlir-tblgen. OUTPUT is relative to
# the build directory.
function(prev_tablegen output td_file)
  set(path ${PROJECT_BINARY_DIR}/${output})
  cmake_path(GET path PARENT_PATH directory)
  file(MAKE_DIRECTORY ${directory})
  list(TRANSFORM MLIR_INCLUDE_DIRS PREPEND -I OUTPUT_VARIABLE includes)
  add_custom_command(OUTPUT ${path}
    COMMAND mlir-tblgen ${ARGN} ${includes} -I${PREV_GENERATED_INCLUDE_DIR}
            ${CMAKE_CURRENT_SOURCE_DIR}/${td_file} --write-if-changed
            -o ${path} -d ${path}.d
    DEPENDS ${td_file}
    DEPFILE ${path}.d
    COMMENT "Generating ${output}")
  string(MAKE_C_IDENTIFIER ${output} target)
  add_custom_target(${target} DEPENDS ${path})
  add_dependencies(prev-generated ${target})
endfunction()

# prev_embed(NAME FILE) makes the target NAME, and NAME.inc, which lists the
# bytes of FILE for an array's initialiser.
function(prev_embed name file)
  set(script ${PROJECT_SOURCE_DIR}/tools/cmake/EmbedFile.cmake)
  set(output ${PREV_GENERATED_INCLUDE_DIR}/${name}.inc)
  add_custom_command(OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -DINPUT=${file} -DOUTPUT=${output} -P ${script}
    DEPENDS ${file} ${script})
  add_custom_target(${name} DEPENDS ${output})
endfunction()

# prev_add_grammar(NAME) makes the library NAMEGrammar from NAME.g4. Generated
# code has a library of its own, so that it is compiled once, without warnings.
function(prev_add_grammar name)
  set(directory ${CMAKE_CURRENT_BINARY_DIR}/grammar)
  set(sources ${directory}/${name}Lexer.cpp ${directory}/${name}Parser.cpp)
  add_custom_command(
    OUTPUT ${sources} ${directory}/${name}Lexer.h ${directory}/${name}Parser.h
    COMMAND ${ANTLR4_TOOL} -Dlanguage=Cpp -no-listener -Werror
            -package prev::grammar -o ${directory} ${name}.g4
    DEPENDS ${name}.g4
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    COMMENT "Generating the ${name} parser")
  add_library(${name}Grammar STATIC ${sources})
  target_compile_options(${name}Grammar PRIVATE -w)
  target_include_directories(${name}Grammar SYSTEM
    PUBLIC $<BUILD_INTERFACE:${directory}> ${ANTLR4_INCLUDE_DIR})
  target_link_libraries(${name}Grammar PUBLIC ${ANTLR4_RUNTIME})
  install(TARGETS ${name}Grammar EXPORT PrevLibraries)
endfunction()

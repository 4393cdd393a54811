# Functions that declare generated files: from ODS, from grammars and from data.

set(PREV_GENERATED_INCLUDE_DIR ${PROJECT_BINARY_DIR}/include)

# Every source is compiled after this target, which generates the ODS files.
add_custom_target(prev-generated)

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
            -I${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR}/${td_file}
            --write-if-changed -o ${path} -d ${path}.d
    DEPENDS ${td_file}
    DEPFILE ${path}.d
    COMMENT "Generating ${output}")
  string(MAKE_C_IDENTIFIER ${output} target)
  add_custom_target(${target} ALL DEPENDS ${path})
  if(output MATCHES "^include/")
    add_dependencies(prev-generated ${target})
  endif()
endfunction()

# prev_tablegen_code(STEM TD_FILE GENERATOR FLAG...) makes "prev/STEM.h.inc" and
# "prev/STEM.cpp.inc", by -gen-GENERATOR-decls and -gen-GENERATOR-defs.
function(prev_tablegen_code stem td_file generator)
  prev_tablegen(include/prev/${stem}.h.inc ${td_file} -gen-${generator}-decls ${ARGN})
  prev_tablegen(include/prev/${stem}.cpp.inc ${td_file} -gen-${generator}-defs ${ARGN})
endfunction()

# prev_tablegen_dialect(NAME DIALECT TD_FILE ENUMS TD_FILE TYPES TD_FILE) makes
# the code and the reference page of the dialect whose ops are in NAMEOps.td.
function(prev_tablegen_dialect name)
  cmake_parse_arguments(ARG "" "DIALECT;ENUMS;TYPES" "" ${ARGN})
  string(TOLOWER ${name} prefix)
  prev_tablegen_code(Dialect/${name}Dialect ${ARG_DIALECT} dialect)
  prev_tablegen_code(Dialect/${name}Enums ${ARG_ENUMS} enum)
  prev_tablegen_code(Dialect/${name}Types ${ARG_TYPES} typedef -typedefs-dialect=${prefix})
  prev_tablegen_code(Dialect/${name}Ops ${name}Ops.td op)
  prev_tablegen(docs/${prefix}-dialect.md ${name}Ops.td -gen-dialect-doc -dialect=${prefix})
endfunction()

# prev_tablegen_passes(STEM GROUP PAGE) makes "prev/STEM.h.inc" from Passes.td,
# with `registerGROUPPasses`, and a part of the reference.
function(prev_tablegen_passes stem group page)
  prev_tablegen(include/prev/${stem}.h.inc Passes.td -gen-pass-decls -name ${group})
  prev_tablegen(docs/${page}.md Passes.td -gen-pass-doc)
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
  set(defer ${PROJECT_SOURCE_DIR}/tools/cmake/DeferGrammar.cmake)
  add_custom_command(
    OUTPUT ${sources} ${directory}/${name}Lexer.h ${directory}/${name}Parser.h
    COMMAND ${ANTLR4_TOOL} -Dlanguage=Cpp -no-listener -Werror
            -package prev::grammar -o ${directory} ${name}.g4
    COMMAND ${CMAKE_COMMAND} "-DSOURCES=${sources}" -P ${defer}
    DEPENDS ${name}.g4 ${defer}
    VERBATIM
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    COMMENT "Generating the ${name} parser")
  add_library(${name}Grammar STATIC ${sources})
  prev_configure_target(${name}Grammar Parsing)
  target_compile_options(${name}Grammar PRIVATE -w)
  target_include_directories(${name}Grammar SYSTEM
    PUBLIC $<BUILD_INTERFACE:${directory}> ${ANTLR4_INCLUDE_DIR})
  target_link_libraries(${name}Grammar PUBLIC ${ANTLR4_RUNTIME})
  install(TARGETS ${name}Grammar EXPORT PrevLibraries)
endfunction()

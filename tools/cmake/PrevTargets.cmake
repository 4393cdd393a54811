# Functions that declare the project's libraries, tools and generated files.

set(PREV_GENERATED_INCLUDE_DIR ${PROJECT_BINARY_DIR}/include)

# Every source is compiled after this target, which generates the ODS files.
add_custom_target(prev-generated)

function(prev_configure_target name)
  add_dependencies(${name} prev-generated)
  target_include_directories(${name}
    PUBLIC ${PROJECT_SOURCE_DIR}/include
    PRIVATE ${PROJECT_SOURCE_DIR}/lib)
  target_include_directories(${name} SYSTEM
    PUBLIC ${PREV_GENERATED_INCLUDE_DIR} ${LLVM_INCLUDE_DIRS}
           ${MLIR_INCLUDE_DIRS})
  target_compile_options(${name} PRIVATE
    -Wall -Wextra -Wno-unused-parameter -ffunction-sections -fdata-sections)
endfunction()

# prev_add_library(NAME SOURCE... [LINK LIBRARY...] [EXCEPTIONS])
function(prev_add_library name)
  cmake_parse_arguments(ARG "EXCEPTIONS" "" "LINK" ${ARGN})
  add_library(${name} STATIC ${ARG_UNPARSED_ARGUMENTS})
  prev_configure_target(${name})
  target_link_libraries(${name} PUBLIC ${ARG_LINK})
  if(NOT ARG_EXCEPTIONS)
    target_compile_options(${name} PRIVATE -fno-exceptions)
  endif()
endfunction()

# prev_add_tool(NAME [PLUGINS] LIBRARY...) builds NAME/NAME.cpp. A plugin has
# no libraries of its own, and uses those of the tool that loads it.
function(prev_add_tool name)
  cmake_parse_arguments(ARG "PLUGINS" "" "" ${ARGN})
  add_executable(${name} ${name}/${name}.cpp)
  prev_configure_target(${name})
  target_compile_options(${name} PRIVATE -fno-exceptions)
  target_link_libraries(${name} PRIVATE ${ARG_UNPARSED_ARGUMENTS})
  set_target_properties(${name} PROPERTIES ENABLE_EXPORTS ${ARG_PLUGINS})
  # Relocating LLVM's tables, and binding their type information to a shared
  # C++ library, would take longer than a small compilation.
  target_link_options(${name} PRIVATE -no-pie -static-libstdc++ -static-libgcc
    LINKER:--gc-sections,--as-needed)
endfunction()

# prev_tablegen(OUTPUT TD_FILE FLAG...) runs mlir-tblgen. OUTPUT is relative to
# the build directory.
function(prev_tablegen output td_file)
  set(path ${PROJECT_BINARY_DIR}/${output})
  cmake_path(GET path PARENT_PATH directory)
  file(MAKE_DIRECTORY ${directory})
  list(TRANSFORM MLIR_INCLUDE_DIRS PREPEND -I OUTPUT_VARIABLE includes)
  add_custom_command(OUTPUT ${path}
    COMMAND mlir-tblgen ${ARGN} ${includes} -I${CMAKE_CURRENT_SOURCE_DIR}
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
    PUBLIC ${directory} ${ANTLR4_INCLUDE_DIR})
  target_link_libraries(${name}Grammar PUBLIC ${ANTLR4_RUNTIME})
endfunction()

# The C library of MMIX and the interpreter, as one bitcode file. It is hardly
# optimised here: that would fix the byte order, which is the program's choice.

set(sources
  Allocation.c BigNumber.c Calendar.c Characters.c Complex.c Cursor.c
  Descriptors.c Errors.c ExactMath.c Files.c Floats.c Gamma.c Integers.c
  Locale.c MathVariants.c ParseFloat.c ParseInteger.c Print.c PrintDate.c
  PrintFloat.c PrintToString.c Random.c Reading.c Scan.c Sorting.c Start.c
  Streams.c Strings.c Termination.c Traps.c Unwinding.c Writing.c)

set(newlib_sources
  common/exp.c common/exp2.c common/exp_data.c common/log.c common/log2.c
  common/log2_data.c common/log_data.c common/math_err.c common/pow.c
  common/pow_log_data.c common/s_cbrt.c common/s_expm1.c common/s_log1p.c
  math/e_acos.c math/e_acosh.c math/e_asin.c math/e_atan2.c math/e_atanh.c
  math/e_cosh.c math/e_hypot.c math/e_log10.c math/e_rem_pio2.c math/e_sinh.c
  math/er_lgamma.c math/k_cos.c math/k_rem_pio2.c math/k_sin.c math/k_tan.c
  math/s_asinh.c math/s_atan.c math/s_cos.c math/s_erf.c math/s_sin.c
  math/s_tan.c math/s_tanh.c)

set(here ${CMAKE_CURRENT_SOURCE_DIR})
file(GLOB_RECURSE headers CONFIGURE_DEPENDS *.h)

set(language -std=c17 -D_GNU_SOURCE -isystem ${here}/include -fno-builtin)
set(warnings -Wall -Wextra -Wno-unused-parameter -Werror)

# add_module(OUTPUT "SOURCE;..." FLAG...) compiles the sources into one module.
# Starting clang takes longer than compiling a file, and only `-cc1` does many
# in one process. It writes beside each source. Its defaults are a signed `char`
# and no `errno` from built-in functions.
function(add_module output sources)
  list(TRANSFORM sources REPLACE "c$" bc OUTPUT_VARIABLE parts)
  add_custom_command(OUTPUT ${output}
    COMMAND ${RUNTIME_CLANG} -cc1 -triple powerpc64-unknown-none
            -mlong-double-64 -mrelocation-model static -nostdsysteminc
            -ffp-contract=off -relaxed-aliasing -discard-value-names
            ${language} ${ARGN} -O2 -disable-llvm-passes -emit-llvm-bc ${sources}
    COMMAND llvm-link ${parts} -o ${output}
    DEPENDS ${sources} ${headers} ../MMIXHeap.h ../Runtime.h)
endfunction()

# newlib's transcendental functions.
file(GLOB archives /usr/src/newlib/newlib-*.tar.*)
list(POP_BACK archives archive)
set(PREV_NEWLIB_ARCHIVE "${archive}" CACHE FILEPATH "The sources of newlib")
if(NOT EXISTS "${PREV_NEWLIB_ARCHIVE}")
  unset(PREV_NEWLIB_ARCHIVE CACHE)
  message(FATAL_ERROR "The sources of newlib are missing: install Debian's "
    "newlib-source, or set PREV_NEWLIB_ARCHIVE to an archive of newlib 3.3.")
endif()

set(newlib ${CMAKE_CURRENT_BINARY_DIR}/newlib)
set(members ${newlib_sources} common/math_config.h)
list(TRANSFORM members PREPEND newlib/libm/)
list(APPEND members COPYING.NEWLIB)
list(TRANSFORM members PREPEND ${newlib}/ OUTPUT_VARIABLE unpacked)
list(TRANSFORM members PREPEND */ OUTPUT_VARIABLE patterns)
file(MAKE_DIRECTORY ${newlib})
add_custom_command(OUTPUT ${unpacked}
  COMMAND tar -xf ${PREV_NEWLIB_ARCHIVE} -C ${newlib} --touch
          --strip-components=1 --wildcards --no-wildcards-match-slash ${patterns}
  DEPENDS ${PREV_NEWLIB_ARCHIVE}
  COMMENT "Unpacking newlib's mathematical functions"
  VERBATIM)

# Its sources count on signed arithmetic that wraps.
list(TRANSFORM newlib_sources PREPEND ${newlib}/newlib/libm/)
add_module(Newlib.bc "${newlib_sources}" -I${here}/newlib -include fdlibm.h
  -fgnuc-version=4.2.1 -fwrapv -w)

# The links keep clang's output out of the source tree.
foreach(source IN LISTS sources)
  file(CREATE_LINK ${here}/${source} ${CMAKE_CURRENT_BINARY_DIR}/${source}
    SYMBOLIC)
  list(APPEND links ${CMAKE_CURRENT_BINARY_DIR}/${source})
endforeach()
add_module(Own.bc "${links}" -I${here} ${warnings})

# Only newlib's part meets `sroa`, which removes its unions.
add_custom_command(OUTPUT CLibrary.bc
  COMMAND opt -passes=sroa Newlib.bc -o CLibrary.bc
  COMMAND llvm-link Own.bc CLibrary.bc -o CLibrary.bc
  COMMAND opt -passes=lower-expect,mem2reg,simplifycfg,early-cse CLibrary.bc
          -o CLibrary.bc
  DEPENDS Newlib.bc Own.bc)
prev_embed(CLibrary ${CMAKE_CURRENT_BINARY_DIR}/CLibrary.bc)

# `prev` finds the headers from where it is, in this tree too.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/prev)
file(CREATE_LINK ${here}/include ${PROJECT_BINARY_DIR}/share/prev/include
  SYMBOLIC)
install(DIRECTORY include DESTINATION share/prev)
install(FILES ${newlib}/COPYING.NEWLIB DESTINATION share/doc/prev)

# Nothing links these objects. They put the sources in the compilation
# database, for editors and the linter.
add_library(PrevCLibraryObjects OBJECT ${sources})
target_compile_options(PrevCLibraryObjects PRIVATE ${language} ${warnings}
  -nostdlibinc -fsigned-char -O0)

# What is installed besides the tools and the libraries, and the Debian package.

include(CMakePackageConfigHelpers)

install(DIRECTORY include/prev DESTINATION include)
install(DIRECTORY ${PREV_GENERATED_INCLUDE_DIR}/prev DESTINATION include
  FILES_MATCHING PATTERN "*.h.inc")

install(EXPORT PrevLibraries NAMESPACE Prev:: DESTINATION lib/cmake/Prev)
configure_file(tools/cmake/PrevConfig.cmake.in cmake/PrevConfig.cmake @ONLY)
write_basic_package_version_file(cmake/PrevConfigVersion.cmake
  COMPATIBILITY AnyNewerVersion)
install(FILES
  ${PROJECT_BINARY_DIR}/cmake/PrevConfig.cmake
  ${PROJECT_BINARY_DIR}/cmake/PrevConfigVersion.cmake
  tools/cmake/PrevStaticLLVM.cmake
  DESTINATION lib/cmake/Prev)

# `prev compare` finds the benchmarks from where it is, in this tree too.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/prev)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/test/bench
  ${PROJECT_BINARY_DIR}/share/prev/bench SYMBOLIC)
install(DIRECTORY test/bench DESTINATION share/prev
  FILES_MATCHING REGEX "\\.(c|h|json|lang24|p26|pmc|prev)$" PATTERN __pycache__ EXCLUDE)
install(DIRECTORY tools/editors DESTINATION share/prev)
install(DIRECTORY docs DESTINATION share/doc/prev)
install(FILES README.md DESTINATION share/doc/prev)
# The sources that the manual links to go where those links lead.
file(GLOB pages docs/*.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${pages})
foreach(page IN LISTS pages)
  file(READ ${page} text)
  string(REGEX MATCHALL "\\(\\.\\./[^)#]+" links "${text}")
  list(TRANSFORM links REPLACE "^\\(\\.\\./" "")
  foreach(link IN LISTS links)
    cmake_path(GET link PARENT_PATH folder)
    if(IS_DIRECTORY ${PROJECT_SOURCE_DIR}/${link})
      install(DIRECTORY ${link} DESTINATION share/doc/prev/${folder})
    else()
      install(FILES ${link} DESTINATION share/doc/prev/${folder})
    endif()
  endforeach()
endforeach()
foreach(tool prev prev-mmix prev-opt prev-smith prev-translate)
  install(FILES tools/completion.bash RENAME ${tool}
    DESTINATION share/bash-completion/completions)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The prev project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY
  "MLIR compiler for the PREV family, +-C and KernelC")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "Compiles small teaching languages to native code and to MMIX, and has\ntools to plug in, check and measure a pass.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_COMPRESSION_TYPE zstd)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Executables are linked by `cc`. Clang is for C as input, and the rest for
# building on the libraries.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gcc, libc6-dev")
set(v ${LLVM_VERSION_MAJOR})
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
  "clang-${v}, cmake, libmlir-${v}-dev, llvm-${v}-dev, llvm-${v}-tools, make, mlir-${v}-tools")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
  "gdb, libantlr4-runtime-dev, libclang-${v}-dev, libzstd-dev, zlib1g-dev")
include(CPack)

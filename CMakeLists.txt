cmake_minimum_required(VERSION 3.24)
project(prev VERSION 0.1.0 LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_INSTALL_LIBDIR lib)

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/tools/cmake)
include(PrevDependencies)
include(PrevGenerated)
include(PrevTargets)

# A plugin is loaded only by a tool for which this is the same.
set(PREV_PLUGIN_ABI
  "prev ${PROJECT_VERSION} with LLVM ${LLVM_VERSION_MAJOR}.${LLVM_VERSION_MINOR}")

add_subdirectory(dialect/MMIX)
add_subdirectory(dialect/Prev)
add_subdirectory(runtime)
add_subdirectory(lib)
add_subdirectory(tools)
add_subdirectory(test)

include(PrevInstall)

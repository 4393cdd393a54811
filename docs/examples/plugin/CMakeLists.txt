cmake_minimum_required(VERSION 3.24)
project(MaskRemainders LANGUAGES CXX)

find_package(Prev REQUIRED)
prev_add_plugin(MaskRemainders MaskRemainders.cpp)

enable_testing()
add_test(NAME lit COMMAND ${LLVM_TOOLS_BINARY_DIR}/lit -v ${PROJECT_SOURCE_DIR}/test
  -Dbuild=${PROJECT_BINARY_DIR} -Dtools=${PREV_TOOLS_DIR}:${LLVM_TOOLS_BINARY_DIR})

//===- ThreadNumber.cpp - A thread number without a system call -----------===//
//
// MLIR asks for its thread's number before each pass on each function, and LLVM
// asks the kernel each time. The number only tells threads apart.
//
//===----------------------------------------------------------------------===//

#include <atomic>
#include <cstdint>

/// The linker puts this in the place of `llvm::get_threadid`.
uint64_t getThreadNumber() asm("__wrap__ZN4llvm12get_threadidEv");

uint64_t getThreadNumber() {
  static std::atomic<uint64_t> count;
  static thread_local uint64_t number = ++count;
  return number;
}

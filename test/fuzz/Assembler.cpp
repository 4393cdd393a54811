//===- Assembler.cpp - Fuzzes the MMIXAL assembler ------------------------===//

#include "Machine/Assembler.h"

using namespace prev::mmix;

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it.
extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size) {
  AssemblerOptions options{/*expandAddresses=*/size % 2 == 1};
  // What assembles must load.
  if (auto object = assemble("input", {data, size}, options))
    if (llvm::Error error = ObjectFile::read(object->write()).takeError())
      llvm::report_fatal_error(std::move(error));
  return 0;
}

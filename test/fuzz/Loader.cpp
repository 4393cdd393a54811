//===- Loader.cpp - Fuzzes the reader of .mmo files -----------------------===//

#include "Machine/ObjectFile.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it.
extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size) {
  llvm::consumeError(prev::mmix::ObjectFile::read({data, size}).takeError());
  return 0;
}

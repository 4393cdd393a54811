//===- Assembler.h - From MMIXAL to an object file --------------*- C++ -*-===//

#ifndef PREV_MACHINE_ASSEMBLER_H
#define PREV_MACHINE_ASSEMBLER_H

#include "Machine/ObjectFile.h"

#include <optional>

namespace prev::mmix {

struct AssemblerOptions {
  /// Build an address in $255 if no base register reaches it, as `mmixal -x`.
  bool expandAddresses = false;
  /// If set, it gets the listing of a program that has no errors.
  std::string *listing = nullptr;
};

/// Assembles a program. Prints its errors and warnings on stderr, and returns
/// nothing if there were errors.
std::optional<ObjectFile> assemble(llvm::StringRef fileName,
                                   llvm::StringRef text,
                                   const AssemblerOptions &options = {});

} // namespace prev::mmix

#endif // PREV_MACHINE_ASSEMBLER_H

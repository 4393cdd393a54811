//===- IRInput.h - IR, however it was saved ---------------------*- C++ -*-===//

#ifndef PREV_DRIVER_IRINPUT_H
#define PREV_DRIVER_IRINPUT_H

#include "llvm/Support/MemoryBuffer.h"

namespace prev {

/// Returns text as UTF-8 without a byte-order mark, and bytecode as it is.
std::unique_ptr<llvm::MemoryBuffer>
decodeIR(std::unique_ptr<llvm::MemoryBuffer> buffer);

} // namespace prev

#endif // PREV_DRIVER_IRINPUT_H

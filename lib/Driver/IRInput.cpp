//===- IRInput.cpp - IR, however it was saved -----------------------------===//

#include "Driver/IRInput.h"
#include "prev/Support/SourceFile.h"

#include "llvm/ADT/StringExtras.h"

using namespace llvm;

std::unique_ptr<MemoryBuffer>
prev::decodeIR(std::unique_ptr<MemoryBuffer> buffer) {
  // Both kinds of IR start with ASCII, and no byte-order mark does.
  if (isASCII(buffer->getBuffer().take_front()))
    return buffer;
  SourceFile file(buffer->getBufferIdentifier(), buffer->getBuffer());
  return MemoryBuffer::getMemBufferCopy(file.getText(), file.getName());
}

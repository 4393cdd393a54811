//===- Executable.cpp - MMIX code that is ready to run --------------------===//

#include "Target/MMIX/Executable.h"
#include "Machine/Assembler.h"

using namespace mlir;
using namespace prev;
using namespace prev::mmix;

/// What the assembler's messages, and an object file, call the emitted text.
constexpr StringLiteral kAssemblyName = "program.mms";

FileLineColLoc Executable::findOrigin(uint64_t address) const {
  std::optional<ObjectFile::Place> place = object.findPlace(address);
  return place ? assembly.origins[place->line - 1] : FileLineColLoc();
}

FailureOr<Executable> mmix::buildExecutable(ModuleOp module,
                                            const SourceFile *source) {
  FailureOr<Assembly> assembly = emitMMIXAL(module, source);
  if (failed(assembly))
    return failure();
  std::optional<ObjectFile> object = assemble(kAssemblyName, assembly->text);
  if (!object)
    return failure();
  return Executable{std::move(*assembly), std::move(*object)};
}

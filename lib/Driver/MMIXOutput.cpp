//===- MMIXOutput.cpp - The last steps for MMIX ---------------------------===//

#include "Driver/Compilation.h"
#include "Target/MMIX/EmitMMIXAL.h"
#include "Target/MMIX/Machine/Assembler.h"
#include "Transforms/MMIX/LLVMBridge.h"

#include "llvm/IR/Module.h"

using namespace mlir;
using namespace prev;

/// What the assembler's messages, and an object file, call the emitted text.
constexpr StringLiteral kAssemblyName = "program.mms";

static std::optional<std::string> printLLVMIR(ModuleOp module) {
  llvm::LLVMContext context;
  std::unique_ptr<llvm::Module> translated =
      mmix::exportModule(module, context);
  if (!translated)
    return std::nullopt;
  std::string text;
  llvm::raw_string_ostream(text) << *translated;
  return text;
}

std::optional<std::string> prev::emitMMIX(Compilation &compilation,
                                          Stage stage) {
  if (stage == Stage::LLVM)
    return printLLVMIR(compilation.getModule());
  auto assembly =
      mmix::emitMMIXAL(compilation.getModule(), compilation.getSource());
  if (failed(assembly))
    return std::nullopt;
  if (stage != Stage::Object)
    return std::move(assembly->text);
  auto object = mmix::assemble(kAssemblyName, assembly->text);
  return object ? std::optional(object->write()) : std::nullopt;
}

int prev::runMMIX(Compilation &compilation,
                  const mmix::SimulatorOptions &options) {
  const SourceFile *source = compilation.getSource();
  auto assembly = mmix::emitMMIXAL(compilation.getModule(), source);
  auto object = succeeded(assembly)
                    ? mmix::assemble(kAssemblyName, assembly->text)
                    : std::nullopt;
  if (!object)
    return Rejected;

  // The user has never seen the assembly, so reports name the source's lines.
  auto findLine = [&](uint64_t address) -> std::optional<mmix::SourceLine> {
    auto tetra = object->memory.find(address);
    if (tetra == object->memory.end() || tetra->second.line == 0)
      return std::nullopt;
    FileLineColLoc origin = assembly->origins[tetra->second.line - 1];
    if (!origin)
      return std::nullopt;
    if (!source || origin.getFilename() != source->getName())
      return {{origin.getFilename().str(), origin.getLine(), ""}};
    return {{source->getName().str(), origin.getLine(),
             source->getLine(origin.getLine()).str()}};
  };
  mmix::SimulatorOptions simulator = options;
  simulator.outputBuffer = assembly->outputBuffer;
  return mmix::simulate(*object, simulator, findLine);
}

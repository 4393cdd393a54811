//===- MMIXOutput.cpp - The last steps for MMIX ---------------------------===//

#include "Driver/Compilation.h"
#include "LLVMIR/Bridge.h"
#include "Target/MMIX/Executable.h"

#include "llvm/IR/Module.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"

using namespace mlir;
using namespace prev;

static std::optional<std::string> printLLVMIR(ModuleOp module) {
  llvm::LLVMContext context;
  std::unique_ptr<llvm::Module> translated = exportModule(module, context);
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
  if (stage == Stage::Object) {
    auto program =
        mmix::buildExecutable(compilation.getModule(), compilation.getSource());
    return succeeded(program) ? std::optional(program->object.write())
                              : std::nullopt;
  }
  auto assembly =
      mmix::emitMMIXAL(compilation.getModule(), compilation.getSource());
  if (failed(assembly))
    return std::nullopt;
  return std::move(assembly->text);
}

int prev::runMMIX(Compilation &compilation,
                  const mmix::SimulatorOptions &options) {
  const SourceFile *source = compilation.getSource();
  auto program = mmix::buildExecutable(compilation.getModule(), source);
  if (failed(program))
    return Rejected;

  std::map<std::string, SourceFile> others;
  auto readOther = [&](StringRef name) -> const SourceFile & {
    auto known = others.find(name.str());
    if (known != others.end())
      return known->second;
    auto buffer = llvm::sys::fs::is_regular_file(name)
                      ? llvm::MemoryBuffer::getFile(name)
                      : llvm::MemoryBuffer::getMemBuffer("");
    return others
        .try_emplace(name.str(), name, buffer ? (*buffer)->getBuffer() : "")
        .first->second;
  };
  // The user has never seen the assembly, so reports name the source's lines.
  auto findLine = [&](uint64_t address) -> std::optional<mmix::SourceLine> {
    FileLineColLoc origin = program->findOrigin(address);
    if (!origin)
      return std::nullopt;
    StringRef name = origin.getFilename();
    const SourceFile &file =
        source && name == source->getName() ? *source : readOther(name);
    return {
        {name.str(), origin.getLine(), file.getLine(origin.getLine()).str()}};
  };
  mmix::SimulatorOptions simulator = options;
  simulator.arguments = compilation.getOptions().getCommandLine();
  simulator.outputBuffer = program->assembly.outputBuffer;
  return mmix::simulate(program->object, simulator, findLine);
}

//===- NativeOutput.cpp - The last steps for the native target ------------===//

#include "Driver/Compilation.h"
#include "Target/Native/Linker.h"
#include "Target/Native/NativeProgram.h"

using namespace llvm;
using namespace prev;

static std::unique_ptr<NativeProgram> translate(Compilation &compilation,
                                                bool forHostCPU) {
  return NativeProgram::create(compilation.getModule(),
                               {compilation.getOptions().optLevel, forHostCPU});
}

static Expected<std::string> emit(NativeProgram &program, Stage stage) {
  if (stage == Stage::LLVM) {
    std::string text;
    raw_string_ostream os(text);
    program.printIR(os);
    return text;
  }
  if (stage == Stage::Assembly)
    return program.emitAssembly();
  Expected<std::string> object = program.emitObject();
  return object && stage == Stage::Executable ? linkExecutable(*object)
                                              : std::move(object);
}

std::optional<std::string> prev::emitNative(Compilation &compilation,
                                            Stage stage) {
  std::optional<std::string> contents;
  if (auto program = translate(compilation, /*forHostCPU=*/false))
    if (Error error = emit(*program, stage).moveInto(contents))
      reportError(toString(std::move(error)));
  return contents;
}

int prev::runNative(Compilation &compilation) {
  if (auto program = translate(compilation, /*forHostCPU=*/true))
    reportError(toString(program->run()));
  return Rejected;
}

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

static Expected<std::string> emit(NativeProgram &program, Stage stage,
                                  const CompileOptions &options) {
  if (stage == Stage::LLVM) {
    std::string text;
    raw_string_ostream os(text);
    program.printIR(os);
    return text;
  }
  if (stage == Stage::Assembly)
    return program.emitAssembly();
  Expected<std::string> object = program.emitObject();
  return object && stage == Stage::Executable
             ? linkExecutable(*object, options.getLinkerArguments())
             : std::move(object);
}

std::optional<std::string> prev::emitNative(Compilation &compilation,
                                            Stage stage) {
  std::optional<std::string> contents;
  if (auto program = translate(compilation, /*forHostCPU=*/false))
    if (Error error =
            emit(*program, stage, compilation.getOptions()).moveInto(contents))
      reportError(toString(std::move(error)));
  return contents;
}

static Expected<int> run(NativeProgram &program,
                         const CompileOptions &options) {
  std::vector<std::string> extras = options.getLinkerArguments();
  if (extras.empty()) {
    Expected<LoadedProgram> start = program.load();
    if (!start)
      return start.takeError();
    (*start)();
  }
  // C code and libraries expect all that the system's linker and loader do.
  Expected<std::string> object = program.emitObject();
  if (!object)
    return object.takeError();
  return linkAndRun(*object, extras, options.arguments);
}

int prev::runNative(Compilation &compilation) {
  int status = Rejected;
  if (auto program = translate(compilation, /*forHostCPU=*/true))
    if (Error error = run(*program, compilation.getOptions()).moveInto(status))
      reportError(toString(std::move(error)));
  return status;
}

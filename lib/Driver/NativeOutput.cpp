//===- NativeOutput.cpp - The last steps for the native target ------------===//

#include "Analysis/HostedFeatures.h"
#include "Driver/Compilation.h"
#include "Target/Native/Linker.h"
#include "Target/Native/NativeProgram.h"

#include "llvm/Support/BuryPointer.h"

using namespace llvm;
using namespace prev;

static bool wrapsMain(const CompileOptions &options, Stage stage) {
  return options.debugInfo && stage == Stage::Executable &&
         options.otherInputs.empty();
}

static NativeProgram *translate(Compilation &compilation, Stage stage,
                                bool forHostCPU) {
  const CompileOptions &options = compilation.getOptions();
  bool isAlone = stage == Stage::Executable &&
                 options.getLinkerArguments().empty() && !options.debugInfo;
  NativeProgram *program =
      NativeProgram::create(compilation.getModule(),
                            {options.optLevel, forHostCPU, isAlone,
                             !compilation.isRoutine(),
                             wrapsMain(options, stage)})
          .release();
  // The process ends soon after.
  BuryPointer(program);
  return program;
}

static Expected<std::string> emit(NativeProgram &program, Stage stage,
                                  const Compilation &compilation) {
  if (stage == Stage::LLVM) {
    std::string text;
    raw_string_ostream os(text);
    program.printIR(os);
    return text;
  }
  if (stage == Stage::Assembly)
    return program.emitAssembly();
  Expected<std::string> object = program.emitObject();
  if (!object || stage != Stage::Executable)
    return object;
  std::vector<std::string> extras =
      compilation.getOptions().getLinkerArguments();
  if (isHosted(compilation.getModule()))
    extras.emplace_back("-Wl,--as-needed,-lm");
  if (wrapsMain(compilation.getOptions(), stage))
    extras.emplace_back("-Wl,--wrap=main");
  return linkExecutable({*object, program.getRuntimeObject()}, extras);
}

std::optional<std::string> prev::emitNative(Compilation &compilation,
                                            Stage stage) {
  std::optional<std::string> contents;
  if (NativeProgram *program =
          translate(compilation, stage, compilation.getOptions().forHostCPU))
    if (Error error = emit(*program, stage, compilation).moveInto(contents))
      reportError(toString(std::move(error)));
  return contents;
}

static Expected<int> run(NativeProgram &program,
                         const Compilation &compilation) {
  const CompileOptions &options = compilation.getOptions();
  // A process of its own can fork, start threads, unwind and be debugged.
  if (isHosted(compilation.getModule()) ||
      wrapsMain(options, Stage::Executable)) {
    Expected<std::string> executable =
        emit(program, Stage::Executable, compilation);
    if (!executable)
      return executable.takeError();
    std::vector<std::string> arguments = {options.input};
    append_range(arguments, options.arguments);
    return replaceProcess(*executable, arguments);
  }

  std::vector<std::string> extras = options.getLinkerArguments();
  if (extras.empty()) {
    Expected<LoadedProgram> start = program.load();
    if (!start)
      return start.takeError();
    (*start)();
    llvm_unreachable("the program ends the process");
  }
  // C code and libraries expect all that the system's linker and loader do.
  Expected<std::string> object = program.emitObject();
  if (!object)
    return object.takeError();
  return linkAndRun(*object, extras, options.arguments);
}

int prev::runNative(Compilation &compilation) {
  int status = Rejected;
  if (NativeProgram *program =
          translate(compilation, Stage::Executable, /*forHostCPU=*/true))
    if (Error error = run(*program, compilation).moveInto(status))
      reportError(toString(std::move(error)));
  return status;
}

//===- NativeOutput.cpp - The last steps for the native target ------------===//

#include "Analysis/Constructors.h"
#include "Analysis/HostedFeatures.h"
#include "Driver/Compilation.h"
#include "Target/Native/Linker.h"
#include "Target/Native/NativeProgram.h"

#include "llvm/Support/BuryPointer.h"
#include "llvm/Support/FileSystem.h"

using namespace llvm;
using namespace prev;

/// A part then takes about a tenth of a second.
static unsigned getBlocksPerPart(unsigned optLevel) {
  return optLevel == 0 ? 3000 : 400;
}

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
      NativeProgram::create(
          compilation.getModule(),
          {options.optLevel, forHostCPU, isAlone, !compilation.isRoutine(),
           wrapsMain(options, stage),
           compilation.isRoutine() ? getBlocksPerPart(options.optLevel) : 0})
          .release();
  // The process ends soon after.
  BuryPointer(program);
  return program;
}

static Expected<std::string> emit(NativeProgram &program, Stage stage,
                                  const Compilation &compilation,
                                  std::vector<std::string> extras = {}) {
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
  append_range(extras, compilation.getOptions().getLinkerArguments());
  if (wrapsMain(compilation.getOptions(), stage))
    extras.emplace_back("-Wl,--wrap=main");
  return linkExecutable(program.listObjects(*object), extras);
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

/// Lets the loader, too, look in the folders of `-L`.
static std::vector<std::string> getLoaderPaths(const CompileOptions &options) {
  std::vector<std::string> flags;
  for (StringRef option : options.libraryOptions)
    if (SmallString<128> folder;
        option.consume_front("-L") && !sys::fs::real_path(option, folder))
      append_range(flags, std::array<std::string, 2>{
                              "-Xlinker", ("-rpath=" + folder).str()});
  return flags;
}

/// Returns only if the program cannot be started.
static Error run(NativeProgram &program, const Compilation &compilation) {
  const CompileOptions &options = compilation.getOptions();
  // A process of its own can fork, start threads, unwind and be debugged, and C
  // code expects all that the system's linker and loader do.
  if (isHosted(compilation.getModule()) ||
      !findDestructors(compilation.getModule()).empty() ||
      wrapsMain(options, Stage::Executable) ||
      !options.getLinkerArguments().empty()) {
    Expected<std::string> executable =
        emit(program, Stage::Executable, compilation, getLoaderPaths(options));
    if (!executable)
      return executable.takeError();
    return replaceProcess(*executable, options.getCommandLine());
  }
  Expected<LoadedProgram> start = program.load();
  if (!start)
    return start.takeError();
  if (compilation.isRoutine())
    skipCleanUpAtExit();
  (*start)();
  llvm_unreachable("the program ends the process");
}

int prev::runNative(Compilation &compilation) {
  if (NativeProgram *program =
          translate(compilation, Stage::Executable, /*forHostCPU=*/true))
    reportError(toString(run(*program, compilation)));
  return Rejected;
}

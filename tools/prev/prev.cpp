//===- prev.cpp - Runs, builds and checks programs ------------------------===//

#include "Driver/CommandLine.h"
#include "Target/MMIX/Machine/SimulatorFlags.h"

using namespace llvm;
using namespace prev;

static int runCommand(ArrayRef<const char *> arguments) {
  hideLibraryOptions();
  cl::SubCommand run("run", "Compile a program and run it");
  cl::SubCommand build("build",
                       "Write an executable or MMIXAL, or what --emit names");
  cl::SubCommand check("check", "Only report errors and warnings");
  cl::SubCommandGroup commands = {&run, &build, &check};

  CompileFlags flags(commands);
  mmix::SimulatorFlags simulatorFlags(run);
  cl::opt<std::string> output(
      "o", cl::sub(build), cl::value_desc("OUT"),
      cl::desc("Where to write (default for text: '-', which is stdout)"));
  cl::opt<Stage> stage(
      "emit", cl::sub(build), cl::init(Stage::Executable),
      cl::desc("What to write in place of an executable"),
      cl::values(
          clEnumValN(Stage::AST, "ast", "The typed syntax tree"),
          clEnumValN(Stage::Prev, "prev", "The prev dialect"),
          clEnumValN(Stage::SCF, "scf", "scf, memref, arith and func"),
          clEnumValN(Stage::LLVMDialect, "llvm-dialect", "The LLVM dialect"),
          clEnumValN(Stage::LLVM, "llvm", "LLVM IR, with the runtime"),
          clEnumValN(Stage::MMIXDialect, "mmix-dialect",
                     "The mmix dialect, with registers"),
          clEnumValN(Stage::Assembly, "asm", "Assembly; for MMIX, MMIXAL"),
          clEnumValN(Stage::Object, "obj",
                     "An object file; for MMIX, an .mmo")));

  // What follows `--` is the program's.
  ArrayRef<const char *> all = arguments;
  if (arguments.size() > 1 && arguments[1] == run.getName())
    arguments = arguments.take_until(
        [](StringRef argument) { return argument == "--"; });
  if (failed(parseCommandLine(
          arguments, "a compiler for PREV'19, LANG'24, ±C and KernelC\n")))
    return WrongCall;

  std::optional<CompileOptions> options = flags.getOptions();
  if (!options)
    return WrongCall;
  if (all.size() > arguments.size())
    append_range(options->arguments, all.drop_front(arguments.size() + 1));
  bool isNative = options->target == Target::Native;
  StringRef problem;
  if (options->input.empty())
    problem = "expected 'run', 'build' or 'check', and a file; see --help";
  else if ((options->target != Target::MMIX && simulatorFlags.needMMIX()) ||
           (isNative && simulatorFlags.limitSteps()))
    problem = "the simulator's options need --target=mmix";
  else if (build && output.empty() &&
           (stage == Stage::Object || (isNative && stage == Stage::Executable)))
    problem = "name the file to write with -o";
  if (!problem.empty()) {
    reportError(problem);
    return WrongCall;
  }

  if (run)
    return runFile(*options, simulatorFlags.getOptions());
  if (check)
    return checkFile(*options);
  return buildFile(*options, stage, output.empty() ? "-" : StringRef(output));
}

int main(int argc, char **argv) {
  return runTool("prev", [&] { return runCommand({argv, argv + argc}); });
}

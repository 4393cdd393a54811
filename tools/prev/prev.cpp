//===- prev.cpp - Runs, builds and checks programs ------------------------===//

#include "Driver/CommandLine.h"

using namespace llvm;
using namespace prev;

static int runCommand(ArrayRef<const char *> arguments) {
  hideLibraryOptions();
  cl::SubCommand run("run", "Compile a program and run it");
  cl::SubCommand build("build", "Write an executable, or the stage in --emit");
  cl::SubCommand check("check", "Only report errors and warnings");
  cl::SubCommandGroup commands = {&run, &build, &check};

  CompileFlags flags(commands);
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
          clEnumValN(Stage::Assembly, "asm", "Assembly"),
          clEnumValN(Stage::Object, "obj", "An object file")));

  // What follows `--` is the program's, and no language here can read it.
  if (arguments.size() > 1 && arguments[1] == run.getName())
    arguments = arguments.take_until(
        [](StringRef argument) { return argument == "--"; });
  if (failed(parseCommandLine(arguments, "a compiler for PREV'19\n")))
    return WrongCall;

  CompileOptions options = flags.getOptions();
  if (options.input.empty()) {
    reportError("expected 'run', 'build' or 'check', and a file; see --help");
    return WrongCall;
  }
  if (run)
    return runFile(options);
  if (check)
    return checkFile(options);
  if (output.empty() && stage >= Stage::Object) {
    reportError("name the file to write with -o");
    return WrongCall;
  }
  return buildFile(options, stage, output.empty() ? "-" : StringRef(output));
}

int main(int argc, char **argv) {
  return runTool("prev", [&] { return runCommand({argv, argv + argc}); });
}

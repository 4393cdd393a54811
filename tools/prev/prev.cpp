//===- prev.cpp - Runs, builds and studies programs -----------------------===//

#include "Driver/CommandLine.h"
#include "Driver/PassFlags.h"
#include "Machine/SimulatorFlags.h"
#include "Tools/Compare/Compare.h"
#include "Tools/Explore/Explore.h"
#include "tools/Multicall.h"

using namespace llvm;
using namespace prev;

static ExitStatus wrongCall(const Twine &problem) {
  reportError(problem);
  return WrongCall;
}

int prev::runPrev(ArrayRef<const char *> arguments) {
  // What follows `--` is the program's.
  ArrayRef<const char *> all = arguments;
  if (arguments.size() > 1 && StringRef(arguments[1]) == "run")
    arguments = arguments.take_until(
        [](StringRef argument) { return argument == "--"; });
  FailureOr<bool> hasPassFlags = registerPassFlagsIfUsed(arguments);
  if (failed(hasPassFlags))
    return WrongCall;

  hideLibraryOptions();
  cl::SubCommand run("run", "Compile a program and run it");
  cl::SubCommand build("build",
                       "Write an executable or MMIXAL, or what --emit names");
  cl::SubCommand check("check", "Only report errors and warnings");
  cl::SubCommand explore("explore", "Write a page with every stage and pass");
  cl::SubCommand compare("compare",
                         "Measure programs under several configurations");
  cl::SubCommandGroup commands = {&run, &build, &check, &explore};
  cl::SubCommandGroup compiling = {&run, &build};
  cl::SubCommandGroup writing = {&build, &explore};

  CompileFlags flags(commands);
  mmix::SimulatorFlags simulatorFlags(run);
  compare::Command comparison(compare);
  cl::opt<std::string> output(
      "o", cl::sub(writing), cl::value_desc("OUT"),
      cl::desc("Where to write (default for text: '-', which is stdout)"));
  Choice<Stage> stage(
      "emit", cl::sub(build), cl::init(Stage::Executable),
      cl::desc("What to write in place of an executable"),
      cl::values(
          clEnumValN(Stage::AST, "ast", "The syntax tree"),
          clEnumValN(Stage::Prev, "prev", "The prev dialect"),
          clEnumValN(Stage::SCF, "scf", "scf, memref, arith and func"),
          clEnumValN(Stage::LLVMDialect, "llvm-dialect", "The LLVM dialect"),
          clEnumValN(Stage::LLVM, "llvm", "LLVM IR, with the runtime"),
          clEnumValN(Stage::MMIXDialect, "mmix-dialect",
                     "The mmix dialect, with registers"),
          clEnumValN(Stage::Assembly, "asm", "Assembly; for MMIX, MMIXAL"),
          clEnumValN(Stage::Object, "obj",
                     "An object file; for MMIX, an .mmo")));
  cl::opt<bool> printsPipeline(
      "print-pipeline", cl::sub(compiling),
      cl::desc("Only print the passes, for 'prev-opt --pass-pipeline'"));
  cl::opt<std::string> input(
      "input", cl::sub(explore), cl::value_desc("FILE"),
      cl::desc("What the program reads (default: stdin, unless a terminal)"));
  cl::opt<uint64_t> maxSteps(
      "max-steps", cl::sub(explore), cl::value_desc("N"),
      cl::init(1'000'000'000),
      cl::desc("End its run after N instructions (default: 10^9)"));

  std::string overview = "a compiler for " + listLanguages() + "\n";
  if (failed(parseCommandLine(arguments, overview)))
    return WrongCall;
  if (compare)
    return comparison.run();

  // The page has both targets, and MMIX takes every option that either does.
  if (explore)
    flags.setTarget(Target::MMIX);
  std::optional<CompileOptions> options = flags.getOptions();
  if (!options)
    return WrongCall;
  options->hasPassFlags = *hasPassFlags;
  if (all.size() > arguments.size())
    append_range(options->arguments, all.drop_front(arguments.size() + 1));
  if (printsPipeline)
    return printPipeline(*options, stage);

  bool isNative = options->target == Target::Native;
  if (options->input.empty())
    return wrongCall("expected a command and a file; see --help");
  if ((options->target != Target::MMIX && simulatorFlags.needMMIX()) ||
      (isNative && simulatorFlags.limitSteps()))
    return wrongCall("the simulator's options need --target=mmix");
  bool writesText = build && stage != Stage::Object &&
                    !(isNative && stage == Stage::Executable);
  if ((build || explore) && !writesText && output.empty())
    return wrongCall("name the file to write with -o");

  if (run)
    return runFile(*options, simulatorFlags.getOptions());
  if (check)
    return checkFile(*options);
  if (explore)
    return explore::writePage(*options, {input, maxSteps}, output);
  return buildFile(*options, stage, output.empty() ? "-" : StringRef(output));
}

//===- prev-translate.cpp - Translates into and out of MLIR ---------------===//

#include "Driver/CommandLine.h"
#include "Driver/PassFlags.h"

using namespace llvm;
using namespace prev;

namespace {
enum class Translation {
  None,
  FromPrev19,
  FromLang24,
  FromPMC,
  FromKernelC,
  ToLLVMIR,
  ToMMIX
};
} // namespace

static int translate(ArrayRef<const char *> arguments) {
  FailureOr<bool> hasPassFlags = registerPassFlagsIfUsed(arguments);
  if (failed(hasPassFlags))
    return WrongCall;
  hideLibraryOptions();
  cl::SubCommandGroup commands = {&cl::SubCommand::getTopLevel()};
  CompileFlags flags(commands);
  cl::opt<std::string> output("o", cl::init("-"), cl::value_desc("OUT"),
                              cl::desc("Where to write (default: stdout)"));
  cl::opt<Translation> translation(
      cl::init(Translation::None), cl::desc("Translation:"),
      cl::values(clEnumValN(Translation::FromPrev19, "from-prev19",
                            "PREV'19 to the prev dialect"),
                 clEnumValN(Translation::FromLang24, "from-lang24",
                            "LANG'24 to the prev dialect"),
                 clEnumValN(Translation::FromPMC, "from-pmc",
                            "±C to the prev dialect"),
                 clEnumValN(Translation::FromKernelC, "from-kernelc",
                            "KernelC to the prev dialect"),
                 clEnumValN(Translation::ToLLVMIR, "to-llvmir",
                            "IR of any stage, or a source file, to LLVM IR"),
                 clEnumValN(Translation::ToMMIX, "to-mmix",
                            "IR of any stage, or a source file, to MMIXAL")));
  if (failed(parseCommandLine(arguments, "translates into and out of MLIR\n")))
    return WrongCall;

  if (translation == Translation::ToMMIX)
    flags.setTarget(Target::MMIX);
  std::optional<CompileOptions> given = flags.getOptions();
  if (!given)
    return WrongCall;
  CompileOptions &options = *given;
  options.hasPassFlags = *hasPassFlags;
  if (options.input.empty())
    options.input = "-";
  auto import = [&](InputKind kind) {
    options.inputKind = kind;
    return buildFile(options, Stage::Prev, output);
  };
  switch (translation.getNumOccurrences() == 1 ? translation.getValue()
                                               : Translation::None) {
  case Translation::FromPrev19:
    return import(InputKind::Prev19);
  case Translation::FromLang24:
    return import(InputKind::Lang24);
  case Translation::FromPMC:
    return import(InputKind::PMC);
  case Translation::FromKernelC:
    return import(InputKind::KernelC);
  case Translation::ToLLVMIR:
    return buildFile(options, Stage::LLVM, output);
  case Translation::ToMMIX:
    return buildFile(options, Stage::Assembly, output);
  case Translation::None:
    break;
  }
  reportError("name one translation: --from-prev19, --from-lang24, --from-pmc, "
              "--from-kernelc, --to-llvmir or --to-mmix");
  return WrongCall;
}

int main(int argc, char **argv) {
  return runTool("prev-translate", {argv, argv + argc}, translate);
}

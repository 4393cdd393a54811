//===- CommandLine.cpp - Options that the tools share ---------------------===//

#include "Driver/CommandLine.h"
#include "prev/Dialect/MMIXOps.h"

using namespace llvm;
using namespace prev;

CompileFlags::CompileFlags(cl::SubCommandGroup &commands)
    : input(cl::Positional, cl::sub(commands), cl::desc("FILE")),
      language("lang", cl::sub(commands), cl::init(InputKind::ByEnding),
               cl::desc("The input's language (default: by its ending)"),
               cl::values(clEnumValN(InputKind::Prev19, "prev19",
                                     "PREV'19 (.prev, .prev19)"),
                          clEnumValN(InputKind::IR, "mlir",
                                     "IR of any stage (.mlir, .mlirbc)"))),
      target("target", cl::sub(commands), cl::init(Target::Native),
             cl::desc("What to compile for"),
             cl::values(
                 clEnumValN(Target::Native, "native", "This machine (default)"),
                 clEnumValN(Target::MMIX, "mmix", "Knuth's MMIX"))),
      mmixRegisters("mmix-registers", cl::sub(commands), cl::value_desc("N"),
                    cl::desc("MMIX: use only N registers, 8 or more")),
      level(cl::sub(commands), cl::init(O2), cl::desc("Optimisation level:"),
            cl::values(clEnumVal(O0, "Lowering only"),
                       clEnumVal(O1, "MLIR passes only"),
                       clEnumVal(O2, "MLIR passes, then LLVM's (default)"))),
      debugInfo("g", cl::sub(commands),
                cl::desc("Keep source locations in the output")),
      checks("checks", cl::sub(commands),
             cl::desc("Catch bad indices and null pointers at run time")),
      strict("strict", cl::sub(commands),
             cl::desc("Reject what the language's definition forbids")),
      division("division", cl::sub(commands), cl::init(Rounding::Trunc),
               cl::desc("How '/' and '%' round"),
               cl::values(clEnumValN(Rounding::Trunc, "trunc",
                                     "Toward zero (default)"),
                          clEnumValN(Rounding::Floor, "floor", "Down"))) {}

std::optional<CompileOptions> CompileFlags::getOptions() const {
  CompileOptions options;
  options.input = input;
  options.inputKind = language;
  options.target = target;
  options.strict = strict;
  options.division = division;
  options.optLevel = level;
  options.checks = checks;
  options.debugInfo = debugInfo;
  if (mmixRegisters.getNumOccurrences() == 0)
    return options;

  if (target != Target::MMIX || mmixRegisters < mmix::kMinLocalRegisters) {
    reportError("--mmix-registers needs --target=mmix, and at least 8");
    return std::nullopt;
  }
  options.mmixRegisters = mmixRegisters;
  return options;
}

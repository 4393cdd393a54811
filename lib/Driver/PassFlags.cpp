//===- PassFlags.cpp - MLIR's options for watching passes -----------------===//

#include "Driver/PassFlags.h"
#include "Driver/Plugins.h"
#include "prev/Driver/Registration.h"

#include "mlir/IR/AsmState.h"
#include "mlir/Pass/PassManager.h"
#include "mlir/Support/Timing.h"
#include "llvm/ADT/Statistic.h"
#include "llvm/Support/CommandLine.h"

using namespace llvm;
using namespace prev;

void prev::registerPassFlags() {
  mlir::registerAsmPrinterCLOptions();
  mlir::registerMLIRContextCLOptions();
  mlir::registerPassManagerCLOptions();
  mlir::registerDefaultTimingManagerCLOptions();
}

FailureOr<bool>
prev::registerPassFlagsIfUsed(ArrayRef<const char *> arguments) {
  if (none_of(arguments, [](StringRef argument) {
        return argument.starts_with("--mlir-") ||
               argument.starts_with("-mlir-");
      }))
    return false;
  if (!loadPluginsEarly(arguments))
    return failure();
  registerPasses();
  registerPassFlags();
  return true;
}

StatisticsReport::StatisticsReport() {
  cl::Option *flag = cl::getRegisteredOptions().lookup("mlir-pass-statistics");
  isWanted = flag && *static_cast<cl::opt<bool> *>(flag);
  if (!isWanted)
    return;
  EnableStatistics(/*DoPrintOnExit=*/false);
  // MLIR would print a report with nothing in it.
  if (!LLVM_ENABLE_STATS)
    flag->reset();
}

StatisticsReport::~StatisticsReport() {
  if (isWanted)
    PrintStatistics(errs());
}

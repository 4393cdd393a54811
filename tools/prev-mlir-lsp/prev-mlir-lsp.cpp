//===- prev-mlir-lsp.cpp - MLIR's server, with our dialects ---------------===//

#include "LanguageServer/CheckedInput.h"
#include "Support/Tool.h"
#include "prev/Driver/Registration.h"

#include "mlir/IR/DialectRegistry.h"
#include "mlir/Tools/mlir-lsp-server/MlirLspServerMain.h"

using namespace prev;

/// MLIR's own tests part their messages with lines, not with headers.
static bool asksForDelimitedInput(llvm::StringRef argument) {
  return argument.contains("-lit-test") || argument.ends_with("delimited");
}

int main(int argc, char **argv) {
  return runTool("prev-mlir-lsp", [&] {
    hideLibraryOptions();
    if (std::none_of(argv + 1, argv + argc, asksForDelimitedInput))
      checkMessagesOnStandardInput();
    mlir::DialectRegistry registry;
    registerDialects(registry);
    return succeeded(mlir::MlirLspServerMain(argc, argv, registry)) ? Success
                                                                    : Rejected;
  });
}

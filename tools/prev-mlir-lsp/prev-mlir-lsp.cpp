//===- prev-mlir-lsp.cpp - MLIR's server, with our dialects ---------------===//

#include "Support/Tool.h"
#include "Tools/LanguageServer/CheckedInput.h"
#include "prev/Driver/Registration.h"

#include "mlir/IR/DialectRegistry.h"
#include "mlir/Tools/mlir-lsp-server/MlirLspServerMain.h"

using namespace prev;

/// MLIR's own tests part their messages with lines, not with headers.
static bool asksForDelimitedInput(llvm::StringRef argument) {
  return argument.contains("-lit-test") || argument.ends_with("delimited");
}

static int serve(llvm::ArrayRef<const char *> arguments) {
  hideLibraryOptions();
  ClientFlags flags;
  if (llvm::none_of(arguments.drop_front(), asksForDelimitedInput))
    checkMessagesOnStandardInput(/*simplifiesText=*/true);
  mlir::DialectRegistry registry;
  registerDialects(registry);
  return succeeded(mlir::MlirLspServerMain(
             static_cast<int>(arguments.size()),
             const_cast<char **>(arguments.data()), registry))
             ? Success
             : Rejected;
}

int main(int argc, char **argv) {
  return runTool("prev-mlir-lsp", {argv, argv + argc}, serve);
}

//===- prev-mlir-lsp.cpp - MLIR's server, with our dialects ---------------===//

#include "Support/Tool.h"
#include "prev/Driver/Registration.h"

#include "mlir/IR/DialectRegistry.h"
#include "mlir/Tools/mlir-lsp-server/MlirLspServerMain.h"

using namespace prev;

int main(int argc, char **argv) {
  return runTool("prev-mlir-lsp", [&] {
    hideLibraryOptions();
    mlir::DialectRegistry registry;
    registerDialects(registry);
    return succeeded(mlir::MlirLspServerMain(argc, argv, registry)) ? Success
                                                                    : Rejected;
  });
}

//===- Lower.cpp - A tool that uses the installed libraries ---------------===//

#include "prev/Dialect/PrevOps.h"
#include "prev/Driver/Pipelines.h"
#include "prev/Frontend/Frontend.h"

#include "mlir/Pass/PassManager.h"

int main() {
  mlir::MLIRContext context;
  prev::SourceFile source("answer.prev", "fun main():int = 6 * 7;");
  auto module = prev::importSource(source, &context, {});
  mlir::PassManager passes(&context);
  prev::populateLowerToSCF(passes, {});
  if (!module || mlir::failed(passes.run(*module)))
    return 1;
  module->print(llvm::outs());
}

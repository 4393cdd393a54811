//===- Source.cpp - Fuzzes the front end of one language ------------------===//

#include "prev/Frontend/DiagnosticPrinter.h"
#include "prev/Frontend/Frontend.h"

#include "mlir/IR/Verifier.h"

using namespace prev;

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer names it.
extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size) {
  mlir::MLIRContext context(mlir::MLIRContext::Threading::DISABLED);
  SourceFile source("input", {data, size});
  DiagnosticPrinter printer(source, &context, llvm::nulls());
  FrontendOptions options;
  options.language = Language::FUZZED_LANGUAGE;
  auto module = importSource(source, &context, options);
  if (module && failed(mlir::verify(*module)))
    llvm::report_fatal_error("an accepted program gave invalid IR");
  return 0;
}

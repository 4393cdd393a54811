//===- DiagnosticPrinter.h - Messages with source lines ---------*- C++ -*-===//

#ifndef PREV_FRONTEND_DIAGNOSTICPRINTER_H
#define PREV_FRONTEND_DIAGNOSTICPRINTER_H

#include "mlir/IR/Diagnostics.h"

namespace prev {

class SourceFile;

/// Returns what follows a message: ` [rule V5]`, ` [-Wname]` or nothing.
std::string getDiagnosticTags(mlir::Diagnostic &diagnostic);

/// While it lives, prints a context's diagnostics as `FILE:LINE:COL: error: …`
/// with the source line and a caret. It differs from MLIR's SourceMgr handler
/// in counting columns as the languages do, and in marking ranges.
class DiagnosticPrinter : public mlir::ScopedDiagnosticHandler {
public:
  DiagnosticPrinter(const SourceFile &source, mlir::MLIRContext *context,
                    llvm::raw_ostream &os);
};

/// While it lives, prints each diagnostic as a JSON object on a line.
class JSONDiagnosticPrinter : public mlir::ScopedDiagnosticHandler {
public:
  JSONDiagnosticPrinter(mlir::MLIRContext *context, llvm::raw_ostream &os);
};

} // namespace prev

#endif // PREV_FRONTEND_DIAGNOSTICPRINTER_H

//===- Reader.h - What a front end provides ---------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_READER_H
#define PREV_FRONTEND_READER_H

#include "Frontend/Index.h"
#include "Frontend/Reporter.h"

namespace prev {

/// One program's way through the front end of its language.
class Reader {
public:
  virtual ~Reader() = default;

  /// Parses the program, applies every rule, and flushes the reporter.
  virtual void analyse(Reporter &reporter, mlir::MLIRContext *context) = 0;

  /// In place of `analyse`: indexes as much of the program as its errors allow.
  virtual Index buildIndex(Reporter &reporter) { return {}; }

  /// In place of `analyse`. Returns the offset of the first syntax error, or
  /// `SIZE_MAX`. Only the PREV family can tell.
  virtual size_t findSyntaxError(Reporter &reporter) { return 0; }

  // These are only for a program that had no errors.
  virtual void print(llvm::raw_ostream &os) = 0;
  virtual void generate(mlir::ModuleOp module) = 0;
};

} // namespace prev

#endif // PREV_FRONTEND_READER_H

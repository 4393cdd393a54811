//===- Reporter.h - Collects the front end's diagnostics --------*- C++ -*-===//

#ifndef PREV_FRONTEND_REPORTER_H
#define PREV_FRONTEND_REPORTER_H

#include "llvm/ADT/Twine.h"

#include <string>
#include <vector>

namespace mlir {
class MLIRContext;
} // namespace mlir

namespace prev {

class SourceFile;

/// A range of offsets in a source file, without its end.
struct Span {
  size_t begin = 0;
  size_t end = 0;
};

inline std::string quote(const llvm::Twine &text) {
  return ("'" + text + "'").str();
}

/// The phases find faults in the order of their own work. This holds them back,
/// so that the user reads them in the order of the source.
class Reporter {
public:
  explicit Reporter(bool strict) : strict(strict) {}

  Reporter &error(Span span, const llvm::Twine &text);
  Reporter &warning(Span span, const llvm::Twine &text);
  /// A break of the definition that is accepted unless the mode is strict.
  Reporter &leniency(Span span, const llvm::Twine &text);
  /// Adds to the last error or warning.
  Reporter &note(Span span, const llvm::Twine &text);

  bool hasErrors() const { return sawError; }

  /// Sends everything to the context's diagnostic engine.
  void flush(const SourceFile &source, mlir::MLIRContext *context);

private:
  struct Message {
    Span span;
    std::string text;
  };
  struct Report {
    size_t number;
    bool isError;
    Message message;
    std::vector<Message> notes;
  };

  std::vector<Report> reports;
  bool strict;
  bool sawError = false;
};

} // namespace prev

#endif // PREV_FRONTEND_REPORTER_H

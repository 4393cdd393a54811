//===- Reporter.h - Collects the front end's diagnostics --------*- C++ -*-===//

#ifndef PREV_FRONTEND_REPORTER_H
#define PREV_FRONTEND_REPORTER_H

#include "Support/Wording.h"
#include "prev/Frontend/Frontend.h"

#include "llvm/ADT/Twine.h"

#include <string>
#include <vector>

namespace prev {

/// A range of offsets in a source file, without its end.
struct Span {
  size_t begin = 0;
  size_t end = 0;
};

/// A word of the source, and its place.
struct Name {
  llvm::StringRef text;
  Span span;
};

/// The phases find faults in the order of their own work. This holds them back,
/// so that the user reads them in the order of the source.
class Reporter {
public:
  explicit Reporter(const FrontendOptions &options) : options(options) {}

  Reporter &error(Span span, const llvm::Twine &text);
  Reporter &warning(Warning kind, Span span, const llvm::Twine &text);
  /// A break of the definition that is accepted unless the mode is strict.
  Reporter &leniency(Warning kind, Span span, const llvm::Twine &text);
  /// Adds to the last error or warning.
  Reporter &note(Span span, const llvm::Twine &text);

  /// Gives the definition's number, if it has one, for the rule that the last
  /// error broke.
  Reporter &rule(llvm::StringRef number);

  bool hasErrors() const { return errorCount > 0; }
  /// Returns true once there are more errors than will be shown.
  bool isFull() const {
    return options.errorLimit != 0 && errorCount > options.errorLimit;
  }

  /// Sends everything to the context's diagnostic engine.
  void flush(const SourceFile &source, mlir::MLIRContext *context);
  void flush(llvm::function_ref<mlir::Location(Span)> locate,
             mlir::MLIRContext *context);

private:
  struct Message {
    Span span;
    std::string text;
  };
  struct Report {
    size_t number;
    bool isError;
    Message message;
    std::vector<Message> notes = {};
    std::optional<Warning> warning = std::nullopt;
    llvm::StringRef rule = {};
  };

  std::vector<Report> reports;
  const FrontendOptions &options;
  unsigned errorCount = 0;
};

} // namespace prev

#endif // PREV_FRONTEND_REPORTER_H

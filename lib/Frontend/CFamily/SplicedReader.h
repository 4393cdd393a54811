//===- SplicedReader.h - The phases of a C-like language --------*- C++ -*-===//

#ifndef PREV_FRONTEND_CFAMILY_SPLICEDREADER_H
#define PREV_FRONTEND_CFAMILY_SPLICEDREADER_H

#include "Frontend/CFamily/Syntax.h"
#include "Frontend/Reader.h"

namespace prev::cfamily {

/// Runs the four phases of a language. `Check` leaves `Facts` for `Generate`.
template <typename Facts, auto Splice, auto Parse, auto Check, auto Generate>
class SplicedReader final : public Reader {
public:
  SplicedReader(const SourceFile &file, const FrontendOptions &options)
      : source(file, options), options(options) {}

  void analyse(Reporter &reporter, mlir::MLIRContext *context) override {
    Splice(source, options, reporter);
    // Without the whole text, further errors would be guesses.
    if (!reporter.hasErrors()) {
      Parse(source.getText(), tree, reporter);
      Check(tree, facts, reporter);
    }
    reporter.flush([&](Span span) { return source.locate(span, context); },
                   context);
  }
  void print(llvm::raw_ostream &os) override { tree.print(source, os); }
  void generate(mlir::ModuleOp module) override {
    Generate(source, tree, facts, module);
  }

private:
  SplicedSource source;
  const FrontendOptions &options;
  Tree tree;
  Facts facts;
};

} // namespace prev::cfamily

#endif // PREV_FRONTEND_CFAMILY_SPLICEDREADER_H

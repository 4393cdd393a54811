//===- PMC.cpp - The front end of ±C --------------------------------------===//

#include "Frontend/PMC/PMC.h"
#include "Frontend/PMC/Phases.h"

using namespace mlir;
using namespace prev;
using namespace prev::pmc;

namespace {

class PMCReader final : public Reader {
public:
  PMCReader(const SourceFile &file, const FrontendOptions &options)
      : source(file), options(options) {}

  void analyse(Reporter &reporter, MLIRContext *context) override {
    preprocess(source, options, reporter);
    if (!reporter.hasErrors()) {
      parse(source.getText(), tree, reporter);
      check(tree, facts, reporter);
    }
    reporter.flush([&](Span span) { return source.locate(span, context); },
                   context);
  }
  void print(raw_ostream &os) override { tree.print(source, os); }
  void generate(ModuleOp module) override {
    generateIR(source, tree, facts, module);
  }

private:
  cfamily::SplicedSource source;
  const FrontendOptions &options;
  cfamily::Tree tree;
  Facts facts;
};

} // namespace

std::unique_ptr<Reader> pmc::createReader(const SourceFile &source,
                                          const FrontendOptions &options) {
  return std::make_unique<PMCReader>(source, options);
}

//===- KernelC.cpp - The front end of KernelC -----------------------------===//

#include "Frontend/KernelC/KernelC.h"
#include "Frontend/KernelC/Phases.h"

using namespace mlir;
using namespace prev;
using namespace prev::kernelc;

namespace {

class KernelCReader final : public Reader {
public:
  KernelCReader(const SourceFile &file, const FrontendOptions &options)
      : source(file), options(options) {}

  void analyse(Reporter &reporter, MLIRContext *context) override {
    splice(source, options, reporter);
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

std::unique_ptr<Reader> kernelc::createReader(const SourceFile &source,
                                              const FrontendOptions &options) {
  return std::make_unique<KernelCReader>(source, options);
}

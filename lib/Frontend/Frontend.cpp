//===- Frontend.cpp - From source text to the prev dialect ----------------===//

#include "prev/Frontend/Frontend.h"
#include "Frontend/ASTPrinter.h"
#include "Frontend/KernelC/Phases.h"
#include "Frontend/PMC/Phases.h"
#include "Frontend/Phases.h"

using namespace mlir;
using namespace prev;

void prev::analyseProgram(StringRef text, ast::Program &program,
                          Reporter &reporter) {
  auto parse =
      reporter.getLanguage() == Language::Lang24 ? parseLang24 : parsePrev19;
  parse(text, program, reporter);
  resolveNames(program, reporter);
  checkLayout(program, reporter);
  checkTypes(program, reporter);
}

namespace {

/// PREV'19 and LANG'24, which share a typed tree and all its phases.
class TypedReader final : public Reader {
public:
  TypedReader(const SourceFile &source, const FrontendOptions &options)
      : source(source), options(options) {}

  void analyse(Reporter &reporter, MLIRContext *context) override {
    analyseProgram(source.getText(), program, reporter);
    reporter.flush(source, context);
  }
  void print(raw_ostream &os) override {
    printProgram(program, source, options.language, os);
  }
  void generate(ModuleOp module) override {
    generateIR(program, source, options, module);
  }

private:
  const SourceFile &source;
  const FrontendOptions &options;
  ast::Program program;
};

} // namespace

static std::unique_ptr<Reader> createReader(const SourceFile &source,
                                            const FrontendOptions &options) {
  switch (options.language) {
  case Language::Prev19:
  case Language::Lang24:
    return std::make_unique<TypedReader>(source, options);
  case Language::PMC:
    return std::make_unique<pmc::Reader>(source, options);
  case Language::KernelC:
    return std::make_unique<kernelc::Reader>(source, options);
  }
  llvm_unreachable("unknown language");
}

/// Returns null if the program is rejected.
static std::unique_ptr<Reader> read(const SourceFile &source,
                                    MLIRContext *context,
                                    const FrontendOptions &options) {
  Reporter reporter(options);
  std::unique_ptr<Reader> reader = createReader(source, options);
  reader->analyse(reporter, context);
  return reporter.hasErrors() ? nullptr : std::move(reader);
}

LogicalResult prev::checkSource(const SourceFile &source, MLIRContext *context,
                                const FrontendOptions &options) {
  return success(read(source, context, options) != nullptr);
}

LogicalResult prev::printSyntaxTree(const SourceFile &source,
                                    MLIRContext *context,
                                    const FrontendOptions &options,
                                    raw_ostream &os) {
  std::unique_ptr<Reader> reader = read(source, context, options);
  if (reader)
    reader->print(os);
  return success(reader != nullptr);
}

OwningOpRef<ModuleOp> prev::importSource(const SourceFile &source,
                                         MLIRContext *context,
                                         const FrontendOptions &options) {
  std::unique_ptr<Reader> reader = read(source, context, options);
  if (!reader)
    return nullptr;
  OwningOpRef<ModuleOp> module =
      ModuleOp::create(FileLineColLoc::get(context, source.getName(), 1, 1));
  reader->generate(*module);
  return module;
}

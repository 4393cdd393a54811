//===- TypedReader.cpp - Runs the phases of a typed language --------------===//

#include "Frontend/Typed/ASTPrinter.h"
#include "Frontend/Typed/Phases.h"

using namespace prev;
using namespace prev::typed;

namespace {

class TypedReader final : public Reader {
public:
  TypedReader(const Definition &definition, const SourceFile &source,
              const FrontendOptions &options)
      : source(source), options(options), program(definition) {}

  void analyse(Reporter &reporter, mlir::MLIRContext *context) override {
    runPhases(reporter);
    reporter.flush(source, context);
  }
  Index buildIndex(Reporter &reporter) override {
    runPhases(reporter);
    return indexProgram(program);
  }
  size_t findSyntaxError(Reporter &reporter) override {
    program.definition.parse(source.getText(), program, reporter);
    return program.wellFormedLength;
  }
  void print(llvm::raw_ostream &os) override {
    printProgram(program, source, program.definition.notation, os);
  }
  void generate(mlir::ModuleOp module) override {
    generateIR(program, source, options, module);
  }

private:
  void runPhases(Reporter &reporter) {
    program.definition.parse(source.getText(), program, reporter);
    resolveNames(program, reporter);
    checkLayout(program, reporter);
    checkTypes(program, reporter);
  }

  const SourceFile &source;
  const FrontendOptions &options;
  ast::Program program;
};

} // namespace

std::unique_ptr<Reader> typed::createReader(const Definition &definition,
                                            const SourceFile &source,
                                            const FrontendOptions &options) {
  return std::make_unique<TypedReader>(definition, source, options);
}

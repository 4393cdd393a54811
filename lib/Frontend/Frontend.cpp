//===- Frontend.cpp - From source text to the prev dialect ----------------===//

#include "prev/Frontend/Frontend.h"
#include "Frontend/ASTPrinter.h"
#include "Frontend/Phases.h"

using namespace mlir;
using namespace prev;

static LogicalResult analyse(const SourceFile &source, MLIRContext *context,
                             const FrontendOptions &options,
                             ast::Program &program) {
  Reporter reporter(options);
  auto parse = options.language == Language::Lang24 ? parseLang24 : parsePrev19;
  parse(source.getText(), program, reporter);
  resolveNames(program, reporter);
  checkLayout(program, reporter);
  checkTypes(program, reporter);
  reporter.flush(source, context);
  return failure(reporter.hasErrors());
}

LogicalResult prev::checkSource(const SourceFile &source, MLIRContext *context,
                                const FrontendOptions &options) {
  ast::Program program;
  return analyse(source, context, options, program);
}

LogicalResult prev::printSyntaxTree(const SourceFile &source,
                                    MLIRContext *context,
                                    const FrontendOptions &options,
                                    raw_ostream &os) {
  ast::Program program;
  if (failed(analyse(source, context, options, program)))
    return failure();
  printProgram(program, source, options.language, os);
  return success();
}

OwningOpRef<ModuleOp> prev::importSource(const SourceFile &source,
                                         MLIRContext *context,
                                         const FrontendOptions &options) {
  ast::Program program;
  if (failed(analyse(source, context, options, program)))
    return nullptr;
  OwningOpRef<ModuleOp> module =
      ModuleOp::create(FileLineColLoc::get(context, source.getName(), 1, 1));
  generateIR(program, source, options, *module);
  return module;
}

//===- Frontend.cpp - From source text to the prev dialect ----------------===//

#include "prev/Frontend/Frontend.h"
#include "Frontend/Languages.h"
#include "Frontend/Reader.h"

using namespace mlir;
using namespace prev;

/// Returns null if the program is rejected.
static std::unique_ptr<Reader> read(const SourceFile &source,
                                    MLIRContext *context,
                                    const FrontendOptions &options) {
  Reporter reporter(options);
  std::unique_ptr<Reader> reader =
      getLanguageInfo(options.language).createReader(source, options);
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

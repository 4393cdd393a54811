//===- Frontend.cpp - From source text to the prev dialect ----------------===//

#include "prev/Frontend/Frontend.h"
#include "Frontend/LanguageGuess.h"
#include "Frontend/Reader.h"

#include "mlir/IR/Diagnostics.h"

using namespace mlir;
using namespace prev;

/// The file may also just have a slip, so its first error still leads.
static void reportLanguage(MutableArrayRef<Diagnostic> diagnostics,
                           const LanguageInfo &likelier, MLIRContext *context) {
  Diagnostic &first =
      *llvm::find_if(diagnostics, [](const Diagnostic &diagnostic) {
        return diagnostic.getSeverity() == DiagnosticSeverity::Error;
      });
  first << ". The file parses as " << likelier.title
        << "; if it is that, give --lang=" << likelier.name;
  context->getDiagEngine().emit(std::move(first));
}

/// Returns null if the program is rejected.
static std::unique_ptr<Reader> read(const SourceFile &source,
                                    MLIRContext *context,
                                    const FrontendOptions &options) {
  Reporter reporter(options);
  const LanguageInfo &language = getLanguageInfo(options.language);
  std::unique_ptr<Reader> reader = language.createReader(source, options);
  std::vector<Diagnostic> diagnostics;
  {
    ScopedDiagnosticHandler holdBack(context, [&](Diagnostic &diagnostic) {
      diagnostics.push_back(std::move(diagnostic));
    });
    reader->analyse(reporter, context);
  }
  if (const LanguageInfo *likelier =
          reporter.hasErrors() ? findLikelierLanguage(source, language)
                               : nullptr)
    reportLanguage(diagnostics, *likelier, context);
  else
    for (Diagnostic &diagnostic : diagnostics)
      context->getDiagEngine().emit(std::move(diagnostic));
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

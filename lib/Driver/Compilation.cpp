//===- Compilation.cpp - One file's way through the compiler --------------===//

#include "Driver/Compilation.h"
#include "Driver/IRInput.h"
#include "Driver/LLVMInput.h"
#include "Driver/PassFlags.h"
#include "Driver/Plugins.h"
#include "Driver/RunnerInput.h"
#include "Driver/Stages.h"
#include "Driver/UnusedSymbols.h"
#include "Frontend/LanguageGuess.h"
#include "Support/Files.h"
#include "Support/Symbols.h"
#include "Target/Native/ExternalSymbols.h"
#include "prev/Driver/Registration.h"
#include "prev/Transforms/MMIXPasses.h"
#include "prev/Transforms/Passes.h"

#include "mlir/IR/Verifier.h"
#include "mlir/Interfaces/FunctionInterfaces.h"
#include "mlir/Parser/Parser.h"
#include "mlir/Pass/PassManager.h"
#include "mlir/Transforms/Passes.h"
#include "llvm/ADT/ScopeExit.h"
#include "llvm/Support/BuryPointer.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/PrettyStackTrace.h"

using namespace mlir;
using namespace prev;

/// Reports an error and returns null if it cannot be told.
static const LanguageInfo *findLanguage(const CompileOptions &options,
                                        StringRef bytes) {
  if (options.language)
    return options.language;
  if (options.input == "-")
    return &guessLanguage(SourceFile("", bytes));
  StringRef ending = llvm::sys::path::extension(options.input);
  if (const LanguageInfo *language = findLanguageByEnding(ending))
    return language;
  if (std::optional<std::string> reason = explainMissingYear(ending)) {
    reportError("cannot read '" + options.input + "': " + *reason);
    return nullptr;
  }

  SmallVector<std::string> choices;
  for (const LanguageInfo &row : getLanguages())
    if (!ending.empty() && ending.equals_insensitive(row.sharedEnding))
      choices.push_back(("--lang=" + row.name + " for " + row.title).str());
  reportError("cannot tell the language of '" + options.input +
              "' from its ending; name it with " +
              (choices.empty() ? "--lang" : llvm::join(choices, ", or ")));
  return nullptr;
}

/// Returns nothing if every option means something for the language.
static std::string findMisplacedOption(const FrontendOptions &options,
                                       const LanguageInfo &language) {
  using Option = LanguageOption;
  if (!options.macros.empty() && !language.takes(Option::Macros))
    return "-D is only for " + listLanguages(Option::Macros);
  if (!options.includeDirectories.empty() && !language.takes(Option::Includes))
    return "-I is only for " + listLanguages(Option::Includes);
  if (options.division == Rounding::Floor && !language.takes(Option::Division))
    return listLanguages(Option::Division, /*isTaken=*/false) +
           " always round toward zero; leave out --division";
  return {};
}

Compilation::Compilation(const CompileOptions &options)
    : options(options), frontendOptions(options.frontend),
      // Each thread would take room for a stack and a heap.
      context(getMemoryLimit() ? MLIRContext::Threading::DISABLED
                               : MLIRContext::Threading::ENABLED) {
  frontendOptions.findIncludedText = [this](StringRef path) {
    includedFiles.push_back(path.str());
    return std::nullopt;
  };
  DialectRegistry registry;
  registerDialectsAndPlugins(registry);
  context.appendDialectRegistry(registry);
  context.printOpOnDiagnostic(false);
  if (options.checkSemantics) {
    registerPasses();
    CheckOptions check = *options.checkSemantics;
    check.arguments = options.getCommandLine();
    checker.emplace(check);
  }
}

/// The process is about to end, and taking a large module apart takes long.
Compilation::~Compilation() {
  llvm::BuryPointer(module.release().getOperation());
}

bool Compilation::isRoutine() const {
  return language->source && !options.verifyEach &&
         !options.extensions.addsPasses() &&
         !options.extensions.editsPipeline();
}

LogicalResult Compilation::open() {
  std::unique_ptr<llvm::MemoryBuffer> buffer = readInput(options.input);
  if (!buffer)
    return failure();
  language = findLanguage(options, buffer->getBuffer());
  if (!language)
    return failure();
  // Further files may be C, though the first is not.
  if (std::string problem = findMisplacedOption(frontendOptions, *language);
      !problem.empty() && options.otherSources.empty()) {
    reportError(problem);
    return failure();
  }

  if (!options.entry.empty() && !language->isIR()) {
    reportError("--entry is only for MLIR; other programs start with 'main'");
    return failure();
  }

  // Starting the threads would take longer than they save.
  constexpr size_t kShortProgram = 2000;
  if (language->source && buffer->getBufferSize() < kShortProgram &&
      !options.extensions.addsPasses())
    context.disableMultithreading();

  if (language->isIR()) {
    irBuffers.AddNewSourceBuffer(decodeIR(std::move(buffer)), SMLoc());
    irDiagnostics.emplace(irBuffers, &context);
  } else {
    std::optional<std::string> text = language->import == Import::LLVM
                                          ? disassemble(*buffer)
                                          : buffer->getBuffer().str();
    if (!text)
      return failure();
    source.emplace(buffer->getBufferIdentifier(), *text);
    sourceDiagnostics.emplace(*source, &context, llvm::errs());
    frontendOptions.language =
        language->source.value_or(frontendOptions.language);
  }
  // The newest handler is asked first.
  if (options.jsonDiagnostics)
    jsonDiagnostics.emplace(&context, llvm::errs());
  return success();
}

bool Compilation::hasIncluded(StringRef path) const {
  return llvm::any_of(includedFiles, [&](StringRef included) {
    return wouldOverwrite(path, included);
  });
}

LogicalResult Compilation::check() {
  llvm::PrettyStackTraceString activity("while reading the program");
  return language->source ? checkSource(*source, &context, frontendOptions)
                          : import();
}

LogicalResult Compilation::printSyntaxTree(raw_ostream &os) {
  return prev::printSyntaxTree(*source, &context, frontendOptions, os);
}

OwningOpRef<ModuleOp> Compilation::importFor(Target target, bool isQuiet) {
  return importThroughLLVM(*source, *language, options,
                           {target, usesDebugInfo, isQuiet, includedFiles},
                           &context);
}

LogicalResult Compilation::import() {
  llvm::PrettyStackTraceString activity("while reading the program");
  // With threads, MLIR would enter each location in two tables, under a lock.
  bool hasThreads = context.isMultithreadingEnabled();
  context.enableMultithreading(hasThreads && !language->source);
  llvm::scope_exit restore([&] { context.enableMultithreading(hasThreads); });
  module = language->comesThroughLLVM()
               ? importFor(options.target, /*isQuiet=*/false)
           : source ? importSource(*source, &context, frontendOptions)
                    : parseSourceFile<ModuleOp>(irBuffers, &context);
  if (!module)
    return failure();
  // Otherwise the user may be linking functions of these names.
  if (language->isIR() && options.getLinkerArguments().empty())
    defineRunnerFunctions(*module);
  return options.entry.empty() ? success()
                               : chooseEntry(*module, options.entry);
}

LogicalResult
Compilation::runPasses(function_ref<void(OpPassManager &)> addPasses,
                       bool obeysPassFlags) {
  std::unique_ptr<PassManager> pm = createPassManager(context, options);
  addPasses(*pm);
  std::optional<StatisticsReport> statistics;
  if (options.hasPassFlags && obeysPassFlags) {
    statistics.emplace();
    applyDefaultTimingPassManagerCLOptions(*pm);
    if (failed(applyPassManagerCLOptions(*pm)))
      return failure();
  }
  if (checker && failed(checker->instrument(*pm)))
    return failure();
  return pm->run(*module);
}

bool Compilation::isMMIXDialect() {
  return !module->getOps<mmix::FuncOp>().empty();
}

LogicalResult Compilation::checkHasMain() {
  StringRef name = isMMIXDialect() ? kStartSymbol : kMainSymbol;
  auto main = module->lookupSymbol<FunctionOpInterface>(name);
  if (main && !main.isExternal())
    return success();
  return emitError(module->getLoc(),
                   "a program that is to run needs a function '")
         << name << "', with a body, at its top level";
}

/// A function that cannot run may call what is missing.
LogicalResult Compilation::dropUnreachable() {
  bool isQuick = isRoutine() && !checker;
  if (failed(runPasses(
          [&](OpPassManager &pm) {
            pm.addPass(createInternalizePass());
            if (!isQuick)
              pm.addPass(createSymbolDCEPass());
          },
          /*obeysPassFlags=*/false)))
    return failure();
  if (isQuick)
    eraseUnusedSymbols(*module);
  return success();
}

/// This comes first, so that it does not depend on what the optimiser removes.
LogicalResult Compilation::checkTargetCanTake(Stage stage) {
  bool isMMIX = options.target == Target::MMIX;
  if (isMMIXDialect()) {
    if (isMMIX && stage >= Stage::MMIXDialect)
      return success();
    return emitError(module->getLoc(), "IR of the mmix dialect can only go on, "
                                       "with --target=mmix");
  }
  // With more to link, only the linker can tell what is missing.
  if (!options.getLinkerArguments().empty() ||
      stage < (isMMIX ? Stage::LLVM : Stage::Executable))
    return success();

  if (failed(dropUnreachable()))
    return failure();
  if (!isMMIX)
    return checkExternalFunctions(*module);
  return runPasses(
      [](OpPassManager &pm) { pm.addPass(mmix::createCheckInputPass()); },
      /*obeysPassFlags=*/false);
}

LogicalResult Compilation::prepareToInterpret() {
  if (failed(import()) || failed(checkHasMain()))
    return failure();
  // Passes would hide faults, so they run only if they are what is looked at.
  bool lowers = checker ||
                options.extensions.insertsFrom(InsertionPoint::SCF) ||
                options.extensions.ownPipeline ||
                !options.extensions.replacements.empty();
  if (isMMIXDialect())
    return success();
  if (language->source && failed(dropUnreachable()))
    return failure();
  if (failed(runPasses([&](OpPassManager &pm) {
        populateStages(pm, options, Stage::AST,
                       lowers ? Stage::LLVMDialect : Stage::Prev);
      })))
    return failure();
  return finish();
}

LogicalResult Compilation::finish() {
  if (checker)
    checker->reportSuccess();
  return isRoutine() ? success() : verify(*module);
}

/// The last lowering has no later pass to notice that it was left out.
static LogicalResult checkIsLowered(ModuleOp module, Stage stage, Target target,
                                    bool needsMain) {
  if (stage < Stage::LLVM)
    return success();

  StringRef dialect =
      target == Target::MMIX && stage >= Stage::MMIXDialect ? "mmix" : "llvm";
  WalkResult result = module.getBody()->walk<WalkOrder::PreOrder>(
      [&](Operation *op) -> WalkResult {
        if (op->getName().getDialectNamespace() == dialect)
          return success();
        return LogicalResult(op->emitError("no pass has lowered '")
                             << op->getName() << "' to the " << dialect
                             << " dialect");
      });
  if (result.wasInterrupted())
    return failure();
  if (needsMain && !module.lookupSymbol(kEntrySymbol) &&
      !module.lookupSymbol(kStartSymbol))
    return emitError(module.getLoc(), "no pass has made the entry point");
  return success();
}

LogicalResult Compilation::lowerTo(Stage stage) {
  // Nothing can be linked with an MMIX object file later.
  bool needsMain =
      (stage == Stage::Executable && options.otherInputs.empty()) ||
      (stage == Stage::Object && options.target == Target::MMIX);
  if (failed(import()) || (needsMain && failed(checkHasMain())) ||
      failed(checkTargetCanTake(stage)))
    return failure();
  warnOfIdleOptions(options);
  if (failed(runPasses([&](OpPassManager &pm) {
        populateStages(pm, options, isMMIXDialect() ? Stage::LLVM : Stage::AST,
                       stage);
      })) ||
      (options.extensions.editsPipeline() &&
       failed(checkIsLowered(*module, stage, options.target, needsMain)))) {
    reportMissingLowerings(options, stage, context.getLoadedDialect("affine"));
    return failure();
  }
  // Upstream's lowerings may call helpers that we do not have.
  if (stage == Stage::Executable && options.target == Target::Native &&
      options.getLinkerArguments().empty() &&
      failed(checkExternalFunctions(*module)))
    return failure();
  return finish();
}

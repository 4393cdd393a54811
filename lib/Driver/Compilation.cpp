//===- Compilation.cpp - One file's way through the compiler --------------===//

#include "Driver/Compilation.h"
#include "Driver/IRInput.h"
#include "Driver/PassFlags.h"
#include "Driver/PassWatch.h"
#include "Driver/Plugins.h"
#include "Driver/Stages.h"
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
#include "llvm/ADT/StringSwitch.h"
#include "llvm/Support/BuryPointer.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/PrettyStackTrace.h"

using namespace mlir;
using namespace prev;

/// Standard input has no ending. It is a program if it starts like one.
static InputKind guessKind(StringRef bytes) {
  SourceFile source("", bytes);
  StringRef text = source.getText().ltrim();
  while (text.starts_with('#'))
    text = text.split('\n').second.ltrim();
  StringRef word = text.take_while(llvm::isAlpha);
  return source.getText().empty() || word == "typ" || word == "var" ||
                 word == "fun"
             ? InputKind::Prev19
             : InputKind::IR;
}

static std::optional<InputKind> getKind(const CompileOptions &options,
                                        StringRef bytes) {
  if (options.inputKind != InputKind::ByEnding)
    return options.inputKind;
  if (options.input == "-")
    return guessKind(bytes);
  return llvm::StringSwitch<std::optional<InputKind>>(
             llvm::sys::path::extension(options.input).lower())
      .Cases({".prev", ".prev19"}, InputKind::Prev19)
      .Case(".lang24", InputKind::Lang24)
      .Case(".pmc", InputKind::PMC)
      .Case(".kc", InputKind::KernelC)
      .Cases({".mlir", ".mlirbc"}, InputKind::IR)
      .Default(std::nullopt);
}

/// Returns nothing if every option means something for this kind of input.
static StringRef findMisplacedOption(const FrontendOptions &options,
                                     InputKind kind) {
  bool isLikeC = kind == InputKind::PMC || kind == InputKind::KernelC;
  if (!options.macros.empty() && kind != InputKind::PMC)
    return "-D is only for ±C";
  if (!options.includeDirectories.empty() && !isLikeC)
    return "-I is only for ±C and KernelC";
  if (options.division == Rounding::Floor && isLikeC)
    return "±C and KernelC always round toward zero; leave out --division";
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
    checker.emplace(*options.checkSemantics);
  }
}

/// The process is about to end, and taking a large module apart takes long.
Compilation::~Compilation() {
  llvm::BuryPointer(module.release().getOperation());
}

bool Compilation::isRoutine() const {
  return source && !options.verifyEach &&
         options.extensions.insertions.empty() &&
         options.extensions.disabledPasses.empty();
}

LogicalResult Compilation::open() {
  std::unique_ptr<llvm::MemoryBuffer> buffer = readInput(options.input);
  if (!buffer)
    return failure();
  std::optional<InputKind> kind = getKind(options, buffer->getBuffer());
  if (!kind) {
    bool isC = StringRef(options.input).ends_with_insensitive(".c");
    reportError("cannot tell the language of '" + options.input +
                "' from its ending; name it with --lang" +
                (isC ? "=pmc for ±C, or --lang=kernelc for KernelC" : ""));
    return failure();
  }
  if (StringRef problem = findMisplacedOption(frontendOptions, *kind);
      !problem.empty()) {
    reportError(problem);
    return failure();
  }

  if (kind == InputKind::IR) {
    irBuffers.AddNewSourceBuffer(decodeIR(std::move(buffer)), SMLoc());
    irDiagnostics.emplace(irBuffers, &context);
  } else {
    source.emplace(buffer->getBufferIdentifier(), buffer->getBuffer());
    sourceDiagnostics.emplace(*source, &context, llvm::errs());
    frontendOptions.language = getLanguage(*kind);
  }
  // The newest handler is asked first.
  if (options.jsonDiagnostics)
    jsonDiagnostics.emplace(&context, llvm::errs());
  return success();
}

bool Compilation::hasIncluded(StringRef path) const {
  return llvm::any_of(includedFiles, [&](StringRef included) {
    return llvm::sys::fs::is_regular_file(path) &&
           llvm::sys::fs::equivalent(included, path);
  });
}

LogicalResult Compilation::check() {
  llvm::PrettyStackTraceString activity("while reading the program");
  return source ? checkSource(*source, &context, frontendOptions) : import();
}

LogicalResult Compilation::printSyntaxTree(raw_ostream &os) {
  return prev::printSyntaxTree(*source, &context, frontendOptions, os);
}

LogicalResult Compilation::import() {
  llvm::PrettyStackTraceString activity("while reading the program");
  module = source ? importSource(*source, &context, frontendOptions)
                  : parseSourceFile<ModuleOp>(irBuffers, &context);
  return success(static_cast<bool>(module));
}

LogicalResult
Compilation::runPasses(function_ref<void(OpPassManager &)> addPasses,
                       bool obeysPassFlags) {
  auto pm = PassManager::on<ModuleOp>(&context, PassManager::Nesting::Implicit);
  bool verifiesEach =
      options.verifyEach || !options.extensions.insertions.empty();
  pm.enableVerifier(verifiesEach);
  namePassesInCrashReports(pm, verifiesEach || checker);
  addPasses(pm);
  std::optional<StatisticsReport> statistics;
  if (options.hasPassFlags && obeysPassFlags) {
    statistics.emplace();
    applyDefaultTimingPassManagerCLOptions(pm);
    if (failed(applyPassManagerCLOptions(pm)))
      return failure();
  }
  if (checker && failed(checker->instrument(pm)))
    return failure();
  return pm.run(*module);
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

  if (failed(runPasses(
          [&](OpPassManager &pm) {
            pm.addPass(createInternalizePass());
            pm.addPass(createSymbolDCEPass());
            if (isMMIX)
              pm.addPass(mmix::createCheckInputPass());
          },
          /*obeysPassFlags=*/false)))
    return failure();
  return isMMIX ? success() : checkExternalFunctions(*module);
}

LogicalResult Compilation::prepareToInterpret() {
  if (failed(import()) || failed(checkHasMain()))
    return failure();
  // Passes would hide faults, so they run only if they are what is looked at.
  bool lowers = checker || options.extensions.insertsFrom(InsertionPoint::SCF);
  if (isMMIXDialect())
    return success();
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

LogicalResult Compilation::lowerTo(Stage stage) {
  // Nothing can be linked with an MMIX object file later.
  bool needsMain =
      (stage == Stage::Executable && options.otherInputs.empty()) ||
      (stage == Stage::Object && options.target == Target::MMIX);
  if (failed(import()) || (needsMain && failed(checkHasMain())) ||
      failed(checkTargetCanTake(stage)) ||
      failed(runPasses([&](OpPassManager &pm) {
        populateStages(pm, options, isMMIXDialect() ? Stage::LLVM : Stage::AST,
                       stage);
      })))
    return failure();
  // Upstream's lowerings may call helpers that we do not have.
  if (stage == Stage::Executable && options.target == Target::Native &&
      options.getLinkerArguments().empty() &&
      failed(checkExternalFunctions(*module)))
    return failure();
  return finish();
}

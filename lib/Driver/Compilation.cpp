//===- Compilation.cpp - One file's way through the compiler --------------===//

#include "Driver/Compilation.h"
#include "Support/Symbols.h"
#include "Target/Native/ExternalSymbols.h"
#include "Target/Native/Linker.h"
#include "Target/Native/NativeProgram.h"
#include "prev/Driver/Pipelines.h"
#include "prev/Driver/Registration.h"
#include "prev/Frontend/DiagnosticPrinter.h"
#include "prev/Frontend/Frontend.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/LLVMIR/Transforms/Passes.h"
#include "mlir/IR/Verifier.h"
#include "mlir/Interfaces/FunctionInterfaces.h"
#include "mlir/Parser/Parser.h"
#include "mlir/Pass/PassManager.h"
#include "mlir/Transforms/Passes.h"
#include "llvm/ADT/StringSwitch.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/SourceMgr.h"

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
      .Cases({".mlir", ".mlirbc"}, InputKind::IR)
      .Default(std::nullopt);
}

namespace {

class Compilation {
public:
  explicit Compilation(const CompileOptions &options);

  /// Reads the input. Failing at that is a wrong call, not a rejected program.
  LogicalResult open();
  bool isSource() const { return source.has_value(); }

  LogicalResult check();
  FailureOr<std::string> compileTo(Stage stage);
  LogicalResult run();

private:
  LogicalResult import();
  LogicalResult checkCanBeLinked();
  LogicalResult lowerTo(Stage stage);
  LogicalResult runPasses(function_ref<void(OpPassManager &)> populate);
  std::unique_ptr<NativeProgram> compileToLLVM(Stage stage, bool forHostCPU);
  FailureOr<std::string> report(llvm::Expected<std::string> contents);

  const CompileOptions &options;
  FrontendOptions frontendOptions;
  MLIRContext context;
  /// The input is in one of these two.
  std::optional<SourceFile> source;
  llvm::SourceMgr irBuffers;
  std::optional<DiagnosticPrinter> sourceDiagnostics;
  std::optional<SourceMgrDiagnosticHandler> irDiagnostics;
  OwningOpRef<ModuleOp> module;
};

} // namespace

Compilation::Compilation(const CompileOptions &options)
    : options(options),
      frontendOptions{Language::Prev19, options.strict, options.division} {
  DialectRegistry registry;
  registerDialects(registry);
  context.appendDialectRegistry(registry);
  context.printOpOnDiagnostic(false);
}

LogicalResult Compilation::open() {
  std::unique_ptr<llvm::MemoryBuffer> buffer = readInput(options.input);
  if (!buffer)
    return failure();
  std::optional<InputKind> kind = getKind(options, buffer->getBuffer());
  if (!kind) {
    reportError("cannot tell the language of '" + options.input +
                "' from its ending; name it with --lang");
    return failure();
  }

  if (kind == InputKind::IR) {
    irBuffers.AddNewSourceBuffer(std::move(buffer), SMLoc());
    irDiagnostics.emplace(irBuffers, &context);
  } else {
    source.emplace(buffer->getBufferIdentifier(), buffer->getBuffer());
    sourceDiagnostics.emplace(*source, &context, llvm::errs());
  }
  return success();
}

LogicalResult Compilation::check() {
  return source ? checkSource(*source, &context, frontendOptions) : import();
}

LogicalResult Compilation::import() {
  module = source ? importSource(*source, &context, frontendOptions)
                  : parseSourceFile<ModuleOp>(irBuffers, &context);
  return success(static_cast<bool>(module));
}

LogicalResult
Compilation::runPasses(function_ref<void(OpPassManager &)> populate) {
  auto pm = PassManager::on<ModuleOp>(&context);
  // Verifying after every pass is for `prev-opt`. Here once is enough.
  pm.enableVerifier(false);
  populate(pm);
  return pm.run(*module);
}

LogicalResult Compilation::checkCanBeLinked() {
  auto main = module->lookupSymbol<FunctionOpInterface>(kMainSymbol);
  if (!main || main.isExternal())
    return emitError(module->getLoc(),
                     "a program that is to run needs a function 'main', with a "
                     "body, at its top level");
  // Which calls count must not depend on what the optimiser removes.
  if (failed(runPasses([](OpPassManager &pm) {
        pm.addPass(createInternalizePass());
        pm.addPass(createSymbolDCEPass());
      })))
    return failure();
  return checkExternalFunctions(*module);
}

LogicalResult Compilation::lowerTo(Stage stage) {
  if (failed(import()) ||
      (stage == Stage::Executable && failed(checkCanBeLinked())))
    return failure();

  PipelineOptions pipeline;
  pipeline.optimize = options.optLevel > 0;
  pipeline.checks = options.checks;
  // C code may use what an object file defines.
  pipeline.wholeProgram = stage != Stage::Object;
  auto populate = [&](OpPassManager &pm) {
    if (stage == Stage::Prev && options.checks)
      pm.addPass(createInsertChecksPass());
    if (stage >= Stage::SCF)
      populateLowerToSCF(pm, pipeline);
    if (stage >= Stage::LLVMDialect)
      populateLowerToLLVM(pm);
    if (stage >= Stage::LLVM)
      pm.addPass(createCreateEntryPointPass());
    if (stage >= Stage::LLVM && options.debugInfo)
      pm.addPass(LLVM::createDIScopeForLLVMFuncOpPass());
  };
  return failure(failed(runPasses(populate)) || failed(verify(*module)));
}

std::unique_ptr<NativeProgram> Compilation::compileToLLVM(Stage stage,
                                                          bool forHostCPU) {
  if (failed(lowerTo(stage)))
    return nullptr;
  return NativeProgram::create(*module, {options.optLevel, forHostCPU});
}

FailureOr<std::string>
Compilation::report(llvm::Expected<std::string> contents) {
  if (contents)
    return std::move(*contents);
  reportError(toString(contents.takeError()));
  return failure();
}

FailureOr<std::string> Compilation::compileTo(Stage stage) {
  std::string text;
  llvm::raw_string_ostream os(text);
  if (stage == Stage::AST) {
    if (!source ||
        failed(printSyntaxTree(*source, &context, frontendOptions, os)))
      return failure();
    return text;
  }
  if (stage < Stage::LLVM) {
    if (failed(lowerTo(stage)))
      return failure();
    AsmState state(*module, OpPrintingFlags().assumeVerified().enableDebugInfo(
                                options.debugInfo));
    (*module)->print(os, state);
    return StringRef(text).rtrim().str() + "\n";
  }

  std::unique_ptr<NativeProgram> program =
      compileToLLVM(stage, /*forHostCPU=*/false);
  if (!program)
    return failure();
  if (stage == Stage::LLVM) {
    program->printIR(os);
    return text;
  }
  if (stage == Stage::Assembly)
    return report(program->emitAssembly());
  llvm::Expected<std::string> object = program->emitObject();
  return report(object && stage == Stage::Executable ? linkExecutable(*object)
                                                     : std::move(object));
}

LogicalResult Compilation::run() {
  std::unique_ptr<NativeProgram> program =
      compileToLLVM(Stage::Executable, /*forHostCPU=*/true);
  if (program)
    reportError(toString(program->run()));
  return failure();
}

ExitStatus prev::checkFile(const CompileOptions &options) {
  Compilation compilation(options);
  if (failed(compilation.open()))
    return WrongCall;
  return succeeded(compilation.check()) ? Success : Rejected;
}

ExitStatus prev::buildFile(const CompileOptions &options, Stage stage,
                           StringRef output) {
  Compilation compilation(options);
  if (failed(compilation.open()))
    return WrongCall;
  if (stage == Stage::AST && !compilation.isSource()) {
    reportError("IR has no syntax tree; --emit=ast needs a source file");
    return WrongCall;
  }
  // IR may be rewritten in place, as long as it stays IR.
  if ((compilation.isSource() || stage >= Stage::LLVM) &&
      llvm::sys::fs::is_regular_file(output) &&
      llvm::sys::fs::equivalent(options.input, output)) {
    reportError("the output would overwrite the source file '" + output + "'");
    return WrongCall;
  }

  std::optional<std::string> contents = compilation.compileTo(stage);
  if (!contents)
    return Rejected;
  return succeeded(writeOutput(output, *contents, stage == Stage::Executable))
             ? Success
             : WrongCall;
}

ExitStatus prev::runFile(const CompileOptions &options) {
  Compilation compilation(options);
  if (failed(compilation.open()))
    return WrongCall;
  return succeeded(compilation.run()) ? Success : Rejected;
}

//===- Commands.cpp - What the tools can be asked to do -------------------===//

#include "Driver/Commands.h"
#include "Driver/Compilation.h"
#include "Driver/Stages.h"
#include "Support/Files.h"

#include "mlir/IR/AsmState.h"
#include "mlir/Pass/PassManager.h"

using namespace mlir;
using namespace prev;

static bool isMLIR(Stage stage) {
  return llvm::is_contained(
      {Stage::Prev, Stage::SCF, Stage::LLVMDialect, Stage::MMIXDialect}, stage);
}

static std::optional<std::string> compileTo(Compilation &compilation,
                                            Stage stage) {
  const CompileOptions &options = compilation.getOptions();
  std::string text;
  llvm::raw_string_ostream os(text);
  if (stage == Stage::AST)
    return succeeded(compilation.printSyntaxTree(os)) ? std::optional(text)
                                                      : std::nullopt;
  if (failed(compilation.lowerTo(stage)))
    return std::nullopt;
  if (!isMLIR(stage))
    return options.target == Target::MMIX ? emitMMIX(compilation, stage)
                                          : emitNative(compilation, stage);

  OpPrintingFlags flags = OpPrintingFlags().assumeVerified();
  if (options.debugInfo)
    flags.enableDebugInfo();
  AsmState state(compilation.getModule(), flags);
  compilation.getModule()->print(os, state);
  return StringRef(text).rtrim().str() + "\n";
}

static ExitStatus wrongCall(const Twine &message) {
  reportError(message);
  return WrongCall;
}

ExitStatus prev::printPipeline(const CompileOptions &options, Stage stage) {
  if (options.target == Target::Interpreter)
    return wrongCall("the interpreter runs no pipeline");
  warnOfIdleOptions(options);
  OpPassManager pm(ModuleOp::getOperationName(),
                   OpPassManager::Nesting::Implicit);
  populateStages(pm, options, Stage::AST, stage);
  pm.printAsTextualPipeline(llvm::outs());
  llvm::outs() << '\n';
  return Success;
}

ExitStatus prev::checkFile(const CompileOptions &options) {
  if (options.checkSemantics || options.extensions.addsPasses())
    return wrongCall("'check' runs no passes; use 'run' or 'build'");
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
  bool isNative = options.target == Target::Native;
  if (options.target == Target::Interpreter)
    return wrongCall(
        "there is nothing to build for the interpreter; use 'prev run'");
  if (stage == Stage::AST && !compilation.getLanguage().source)
    return wrongCall(
        compilation.getLanguage().import == Import::Clang
            ? "the syntax tree of C is clang's; --emit=ast cannot show it"
            : "IR has no syntax tree; --emit=ast needs a source file");
  if (stage == Stage::MMIXDialect && isNative)
    return wrongCall("--emit=mmix-dialect needs --target=mmix");
  if (stage != Stage::Executable && !options.getLinkerArguments().empty())
    return wrongCall("only an executable is linked with other files");
  if (llvm::any_of(
          llvm::concat<const std::string>(options.otherInputs,
                                          options.otherSources),
          [&](StringRef input) { return wouldOverwrite(output, input); }))
    return wrongCall("the output would overwrite the input '" + output + "'");
  if (wouldOverwrite(output, options.trainingInput))
    return wrongCall("the output would overwrite the input '" + output + "'");
  // IR may be rewritten in place, as long as it stays IR.
  if ((compilation.getSource() || !isMLIR(stage)) &&
      wouldOverwrite(output, options.input))
    return wrongCall("the output would overwrite the source file '" + output +
                     "'");

  std::optional<std::string> contents = compileTo(compilation, stage);
  if (!contents)
    return compilation.getFailure();
  if (compilation.hasIncluded(output))
    return wrongCall("the output would overwrite the included file '" + output +
                     "'");
  return succeeded(writeOutput(output, *contents,
                               isNative && stage == Stage::Executable))
             ? Success
             : WrongCall;
}

int prev::runFile(const CompileOptions &options,
                  const mmix::SimulatorOptions &simulator) {
  Compilation compilation(options);
  if (failed(compilation.open()))
    return WrongCall;
  bool interprets = options.target == Target::Interpreter;
  if (failed(interprets ? compilation.prepareToInterpret()
                        : compilation.lowerTo(Stage::Executable)))
    return compilation.getFailure();
  if (const SemanticsChecker *checker = compilation.getChecker();
      checker && failed(replaceStandardInput(checker->getInput())))
    return WrongCall;

  if (interprets)
    return runInterpreter(compilation, simulator.maxSteps);
  return options.target == Target::MMIX ? runMMIX(compilation, simulator)
                                        : runNative(compilation);
}

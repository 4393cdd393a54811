//===- Compiler.cpp - One source, compiled in many settings ---------------===//

#include "Tools/Smith/Compiler.h"
#include "Analysis/HostedFeatures.h"
#include "Checking/Execution.h"
#include "Driver/Plugins.h"
#include "Driver/Stages.h"
#include "Support/Subprocess.h"
#include "Target/Native/Linker.h"
#include "Target/Native/NativeProgram.h"

#include "mlir/IR/Verifier.h"
#include "mlir/Parser/Parser.h"
#include "mlir/Pass/PassManager.h"

using namespace mlir;
using namespace prev;
using namespace prev::smith;

/// Far more than any program takes that an evaluator has finished.
constexpr uint64_t kMaxSteps = 20'000'000;
constexpr unsigned kNativeSeconds = 10;

MLIRContext &smith::getContext() {
  static MLIRContext *context = [] {
    DialectRegistry registry;
    registerDialectsAndPlugins(registry);
    auto *made = new MLIRContext(registry, MLIRContext::Threading::DISABLED);
    made->printOpOnDiagnostic(false);
    // The patterns of a dialect that is loaded slow every canonicalization.
    for (StringRef name : registry.getDialectNames())
      if (!llvm::is_contained({"affine", "math", "transform", "vector"}, name))
        made->getOrLoadDialect(name);
    return made;
  }();
  return *context;
}

Compiler::Compiler(StringRef text) : source("program", text) {}

OwningOpRef<ModuleOp> Compiler::import(const CompileOptions &options) {
  if (options.language->isIR())
    return parseSourceString<ModuleOp>(source.getText(), &getContext(),
                                       source.getName());
  FrontendOptions frontend = options.frontend;
  frontend.language = *options.language->source;
  return importSource(source, &getContext(), frontend);
}

static Stage getStageBefore(Stage stage, Target target) {
  if (stage <= Stage::LLVMDialect)
    return Stage::AST;
  return stage > Stage::LLVM && target == Target::MMIX ? Stage::LLVM
                                                       : Stage::LLVMDialect;
}

/// Only MMIX stops at `Stage::LLVM`. Returns null after an error.
ModuleOp Compiler::lowerTo(Stage stage, const CompileOptions &options) {
  unsigned level = stage <= Stage::Prev          ? 0
                   : stage <= Stage::LLVMDialect ? options.optLevel > 0
                                                 : options.optLevel;
  OwningOpRef<ModuleOp> &module = modules[{stage, level}];
  // The last stages differ by target and by registers.
  if (module && stage <= Stage::LLVM)
    return *module;
  if (stage == Stage::AST)
    return *(module = import(options));

  ModuleOp original = lowerTo(Stage::AST, options);
  bool isFinished = original && isAllocated(original);
  Stage from = isFinished ? Stage::LLVM : getStageBefore(stage, options.target);
  ModuleOp earlier =
      isFinished || !original ? original : lowerTo(from, options);
  if (!earlier)
    return nullptr;
  module = earlier.clone();
  std::unique_ptr<PassManager> pm = createPassManager(getContext(), options);
  populateStages(*pm, options, from, stage);
  if (failed(pm->run(*module)) || failed(verify(*module)))
    return nullptr;
  return *module;
}

std::string Compiler::print(Stage stage, const CompileOptions &options) {
  std::string text;
  llvm::raw_string_ostream os(text);
  if (ModuleOp module = lowerTo(stage, options))
    module->print(os, OpPrintingFlags().assumeVerified().enableDebugInfo());
  return text;
}

/// As in `prev run`, only a program that needs C's start-up is linked.
static llvm::Expected<Finished> start(NativeProgram &program, bool isLinked,
                                      StringRef input) {
  if (!isLinked) {
    llvm::Expected<LoadedProgram> loaded = program.load();
    if (!loaded)
      return loaded.takeError();
    return runIsolated(input, kNativeSeconds, [&] {
      skipCleanUpAtExit();
      (*loaded)();
      return Rejected;
    });
  }
  std::string object, executable;
  if (llvm::Error error = program.emitObject().moveInto(object))
    return error;
  if (llvm::Error error =
          linkExecutable(program.listObjects(object), {}).moveInto(executable))
    return error;
  return runIsolated(input, kNativeSeconds, [&] {
    reportError(toString(replaceProcess(executable, {"program"})));
    return Rejected;
  });
}

static FailureOr<Outcome>
runNative(ModuleOp module, const CompileOptions &options, StringRef input) {
  NativeOptions native = {options.optLevel, options.forHostCPU,
                          /*usesRuntimeObject=*/true};
  // Half of these programs are compiled in parts, short though they are.
  if (options.forHostCPU && !options.language->isIR())
    native.blocksPerPart = 30;
  auto program = NativeProgram::create(module, native);
  if (!program)
    return failure();
  Finished run;
  if (llvm::Error error =
          start(*program, isHosted(module), input).moveInto(run)) {
    reportError(toString(std::move(error)));
    return failure();
  }
  if (run.signal == 0)
    return Outcome{Outcome::Defined, run.status, run.output, run.errors, ""};
  return Outcome{Outcome::Fault, 128 + run.signal, run.output,
                 run.errors + strsignal(run.signal), ""};
}

FailureOr<Outcome> Compiler::run(const Setting &setting, StringRef input) {
  if (setting.detour) {
    std::string text = print(*setting.detour, setting.options);
    if (text.empty())
      return failure();
    return Compiler(text).run(setting.afterDetour(), input);
  }
  Target target = setting.options.target;
  ModuleOp module = lowerTo(target != Target::Interpreter ? Stage::Assembly
                            : setting.isLowered           ? Stage::LLVMDialect
                                                          : Stage::AST,
                            setting.options);
  if (!module)
    return failure();
  if (target == Target::Native)
    return runNative(module, setting.options, input);
  return target == Target::MMIX ? simulate(module, input, kMaxSteps)
                                : execute(module, input, kMaxSteps);
}

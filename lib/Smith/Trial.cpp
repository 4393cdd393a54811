//===- Trial.cpp - One program, compiled and run in many ways -------------===//

#include "Smith/Trial.h"
#include "Checking/Execution.h"
#include "Driver/Plugins.h"
#include "Driver/Stages.h"
#include "Smith/Evaluator.h"
#include "Smith/Subprocess.h"
#include "Target/Native/NativeProgram.h"

#include "mlir/IR/Verifier.h"
#include "mlir/Pass/PassManager.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"

#include <map>

using namespace prev;
using namespace prev::smith;
using llvm::FailureOr;
using llvm::StringRef;
using mlir::ModuleOp;

/// Far more than any program takes that the evaluator has finished.
constexpr uint64_t kMaxSteps = 20'000'000;
constexpr unsigned kNativeSeconds = 10;
constexpr unsigned kTrialSeconds = 120;
constexpr llvm::StringLiteral kZeroDivisor = "runtime error: division by zero";

std::vector<std::string> Setting::getFlags() const {
  constexpr const char *kTargets[] = {"native", "mmix", "interp"};
  std::vector<std::string> flags = options.extensions.getFlags();
  flags.push_back(llvm::formatv("--target={0}",
                                kTargets[llvm::to_underlying(options.target)]));
  flags.push_back(llvm::formatv("-O{0}", options.optLevel));
  if (options.mmixRegisters)
    flags.push_back(
        llvm::formatv("--mmix-registers={0}", *options.mmixRegisters));
  if (options.frontend.division == Rounding::Floor)
    flags.emplace_back("--division=floor");
  if (options.checks)
    flags.emplace_back("--checks");
  if (isLowered)
    flags.emplace_back("--check-semantics");
  return flags;
}

std::vector<Setting> smith::listSettings(const Program &program, uint64_t seed,
                                         llvm::ArrayRef<Target> targets,
                                         const Extensions &extensions) {
  std::vector<Setting> settings;
  auto add = [&](Setting setting, Target target) {
    setting.options.target = target;
    if (target != Target::MMIX)
      setting.options.extensions.dropInsertionsFrom(
          InsertionPoint::BeforeAllocation);
    if (target == Target::Interpreter && !setting.isLowered)
      setting.options.extensions.dropInsertionsFrom(InsertionPoint::Prev);
    if (llvm::is_contained(targets, target))
      settings.push_back(std::move(setting));
  };

  CompileOptions options;
  options.extensions = extensions;
  options.frontend.language = program.language;
  options.checks = seed % 7 == 0;
  for (Rounding division : {Rounding::Trunc, Rounding::Floor}) {
    if (division == Rounding::Floor && !program.divides())
      break;
    options.frontend.division = division;
    for (options.optLevel = 0; options.optLevel <= 2; ++options.optLevel) {
      if (options.optLevel == 0)
        add({options}, Target::Interpreter);
      // As far as the LLVM dialect, -O2 is -O1.
      if (options.optLevel < 2)
        add({options, /*isLowered=*/true}, Target::Interpreter);
      add({options}, Target::MMIX);
      Setting cramped = {options};
      cramped.options.mmixRegisters = 8 + seed % 5;
      add(cramped, Target::MMIX);
      add({options}, Target::Native);
    }
  }
  return settings;
}

namespace {

/// Compiles one source in many settings, and does their common passes once.
class Compiler {
public:
  Compiler(const Program &program, const Extensions &extensions);

  /// Reports an error if the compiler refuses the program.
  FailureOr<Outcome> run(const Setting &setting, StringRef input);

private:
  ModuleOp lowerTo(Stage stage, const CompileOptions &options);

  SourceFile source;
  mlir::MLIRContext context{mlir::MLIRContext::Threading::DISABLED};
  /// By stage, division, and as much of the level as matters so far.
  std::map<std::tuple<Stage, Rounding, unsigned>, mlir::OwningOpRef<ModuleOp>>
      modules;
};

} // namespace

Compiler::Compiler(const Program &program, const Extensions &extensions)
    : source("program", printProgram(program)) {
  mlir::DialectRegistry registry;
  registerDialectsAndPlugins(registry);
  context.appendDialectRegistry(registry);
  context.printOpOnDiagnostic(false);
}

/// Only MMIX stops at `Stage::LLVM`. Returns null after an error.
ModuleOp Compiler::lowerTo(Stage stage, const CompileOptions &options) {
  unsigned level = stage == Stage::AST           ? 0
                   : stage == Stage::LLVMDialect ? options.optLevel > 0
                                                 : options.optLevel;
  auto &module = modules[{stage, options.frontend.division, level}];
  // The last stage differs by target and by registers.
  if (module && stage != Stage::Assembly)
    return *module;
  if (stage == Stage::AST)
    return *(module = importSource(source, &context, options.frontend));

  Stage from = stage == Stage::LLVMDialect ? Stage::AST
               : stage == Stage::Assembly && options.target == Target::MMIX
                   ? Stage::LLVM
                   : Stage::LLVMDialect;
  ModuleOp earlier = lowerTo(from, options);
  if (!earlier)
    return nullptr;
  module = earlier.clone();
  auto pm = mlir::PassManager::on<ModuleOp>(
      &context, mlir::PassManager::Nesting::Implicit);
  pm.enableVerifier(!options.extensions.insertions.empty());
  populateStages(pm, options, from, stage);
  if (failed(pm.run(*module)) || failed(mlir::verify(*module)))
    return nullptr;
  return *module;
}

static FailureOr<Outcome> runNative(ModuleOp module, unsigned level,
                                    StringRef input) {
  auto program = NativeProgram::create(
      module, {level, /*forHostCPU=*/true, /*usesRuntimeObject=*/true});
  if (!program)
    return llvm::failure();
  llvm::Expected<LoadedProgram> start = program->load();
  if (!start) {
    reportError(toString(start.takeError()));
    return llvm::failure();
  }
  Finished run = runIsolated(input, kNativeSeconds, [&] {
    // The compiler's own clean-up would take longer than the program.
    on_exit([](int status, void *) { std::_Exit(status); }, nullptr);
    (*start)();
    return Rejected;
  });
  if (run.signal == 0)
    return Outcome{Outcome::Defined, run.status, run.output, run.errors, ""};
  return Outcome{Outcome::Fault, 128 + run.signal, run.output,
                 run.errors + strsignal(run.signal), ""};
}

FailureOr<Outcome> Compiler::run(const Setting &setting, StringRef input) {
  Target target = setting.options.target;
  ModuleOp module = lowerTo(target != Target::Interpreter ? Stage::Assembly
                            : setting.isLowered           ? Stage::LLVMDialect
                                                          : Stage::AST,
                            setting.options);
  if (!module)
    return llvm::failure();
  if (target == Target::Native)
    return runNative(module, setting.options.optLevel, input);
  return target == Target::MMIX ? simulate(module, input, kMaxSteps)
                                : execute(module, input, kMaxSteps);
}

/// Writes a byte before each setting, so that even a crash tells which it was.
static int compareAll(const Program &program,
                      llvm::ArrayRef<Setting> settings) {
  Compiler compiler(program, settings.front().options.extensions);
  std::map<Rounding, std::pair<std::string, Outcome>> expectations;
  for (const Setting &setting : settings) {
    (llvm::outs() << '.').flush();
    Rounding division = setting.options.frontend.division;
    auto [known, isNew] = expectations.try_emplace(division);
    auto &[input, expected] = known->second;
    if (isNew) {
      Evaluation run = evaluate(program, division);
      input = run.input;
      expected = {Outcome::Defined, run.status, run.output,
                  run.problem ? kZeroDivisor.str() + "\n" : "", ""};
    }

    FailureOr<Outcome> actual = compiler.run(setting, input);
    if (failed(actual))
      return Failure::Refusal;
    // The evaluator knows no positions, so the first run gives that.
    if (isNew && !expected.error.empty() &&
        StringRef(actual->error).ends_with(expected.error))
      expected.error = actual->error;
    if (Agreement agreement = compare(expected, *actual);
        agreement != Agreement::Same) {
      printDifference(llvm::errs(), expected, *actual,
                      "expected:", "got:     ");
      return agreement == Agreement::Different ? Failure::WrongResult
                                               : Failure::NoEnd;
    }
  }
  return 0;
}

std::optional<Failure> smith::runTrial(const Program &program,
                                       llvm::ArrayRef<Setting> settings) {
  Finished trial = runIsolated("", kTrialSeconds,
                               [&] { return compareAll(program, settings); });
  size_t count = std::clamp<size_t>(trial.output.size(), 1, settings.size());
  if (trial.signal == 0 && trial.status == 0)
    return std::nullopt;
  if (trial.signal == 0 && trial.status <= Failure::Refusal)
    return Failure{static_cast<Failure::Kind>(trial.status),
                   settings[count - 1], trial.errors};
  return Failure{Failure::Crash, settings[count - 1],
                 trial.errors + "  " +
                     (trial.signal ? strsignal(trial.signal) : "Exited") +
                     "\n"};
}

/// Each byte is one character of a JSON string.
static std::string quoteBytes(StringRef bytes) {
  std::string text = "\"";
  for (unsigned char c : bytes)
    text += c == '\n' ? "\\n"
            : llvm::isPrint(c) && c != '"' && c != '\\'
                ? std::string(1, static_cast<char>(c))
                : llvm::formatv("\\u{0:x-4}", unsigned(c)).str();
  return text + "\"\n";
}

std::string smith::printTest(const Program &program, Rounding division) {
  Evaluation run = evaluate(program, division);
  std::string text = printProgram(program);
  if (division == Rounding::Floor)
    text += "# FLAGS: --division=floor\n";
  if (!run.input.empty())
    text += "# STDIN: " + quoteBytes(run.input);
  text += "# STDOUT: " + quoteBytes(run.output);
  if (run.problem)
    text += "# STDERR: " + quoteBytes(kZeroDivisor);
  if (run.status != 0)
    text += "# EXIT: " + std::to_string(run.status) + "\n";
  return text;
}

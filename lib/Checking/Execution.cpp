//===- Execution.cpp - Runs of a module, and how they differ --------------===//

#include "Checking/Execution.h"
#include "Interpreter/Interpreter.h"
#include "Machine/Simulator.h"
#include "Target/MMIX/Executable.h"
#include "prev/Transforms/MMIXPasses.h"

#include "mlir/Pass/PassManager.h"
#include "llvm/ADT/StringExtras.h"

using namespace mlir;
using namespace prev;

/// How much of a long line is shown on each side of a difference.
constexpr size_t kContextBytes = 40;

bool prev::isAllocated(ModuleOp module) {
  return llvm::any_of(module.getOps<mmix::FuncOp>(), [](mmix::FuncOp function) {
    return function.getAllocated();
  });
}

/// A runtime that is linked in can say this only in words.
static Outcome recogniseExhaustion(Outcome outcome) {
  if (StringRef(outcome.error).ends_with(" is exhausted\n"))
    outcome.ending = Outcome::Exhausted;
  return outcome;
}

FailureOr<Outcome> prev::simulate(ModuleOp module, StringRef input,
                                  uint64_t maxSteps,
                                  ArrayRef<std::string> arguments) {
  FailureOr<mmix::Executable> program = mmix::buildExecutable(module, nullptr);
  if (failed(program))
    return failure();
  mmix::SimulatorOptions options;
  options.maxSteps = maxSteps;
  options.arguments = arguments;
  return recogniseExhaustion(mmix::observe(program->object, options, input));
}

FailureOr<Outcome> prev::execute(ModuleOp module, StringRef input,
                                 uint64_t maxSteps,
                                 ArrayRef<std::string> arguments) {
  if (!isAllocated(module)) {
    auto read = [&]() -> int {
      int byte = input.empty() ? -1 : *input.bytes_begin();
      input = input.substr(1);
      return byte;
    };
    FailureOr<Outcome> outcome =
        interp::run(module, {read, nullptr, maxSteps, arguments});
    return succeeded(outcome) ? recogniseExhaustion(*outcome) : outcome;
  }

  // These add only what any allocated code needs in order to be written out.
  OwningOpRef<ModuleOp> finished = module.clone();
  auto pm = PassManager::on<ModuleOp>(module.getContext());
  pm.enableVerifier(false);
  pm.addNestedPass<mmix::FuncOp>(mmix::createInsertFramesPass());
  pm.addNestedPass<mmix::FuncOp>(mmix::createVerifyAllocationPass());
  pm.addPass(mmix::createRelaxBranchesPass());
  if (failed(pm.run(*finished)))
    return failure();
  return simulate(*finished, input, maxSteps, arguments);
}

Agreement prev::compare(const Outcome &expected, const Outcome &actual) {
  if (actual.ending == Outcome::Exhausted ||
      actual.ending == Outcome::StepLimit)
    return StringRef(expected.output).starts_with(actual.output)
               ? Agreement::Unknown
               : Agreement::Different;
  return actual.ending == Outcome::Defined &&
                 actual.output == expected.output &&
                 actual.status == expected.status &&
                 actual.error == expected.error
             ? Agreement::Same
             : Agreement::Different;
}

/// Quotes the line of `output` that holds `offset`.
static std::string quoteLine(StringRef output, size_t offset) {
  size_t start = output.take_front(offset).rfind('\n') + 1;
  if (start == output.size())
    return "(no more output)";
  size_t end = std::min(output.find('\n', offset), output.size() - 1) + 1;
  size_t from = std::max(start + kContextBytes, offset) - kContextBytes;
  size_t to = std::min(end, offset + kContextBytes);

  std::string text = from > start ? "...\"" : "\"";
  llvm::raw_string_ostream(text).write_escaped(output.slice(from, to), true);
  return text + (to < end ? "\"..." : "\"");
}

void prev::printDifference(raw_ostream &os, const Outcome &expected,
                           const Outcome &actual, StringRef expectedLabel,
                           StringRef actualLabel) {
  auto print = [&](const Twine &what,
                   function_ref<std::string(const Outcome &)> show) {
    os << "  " << what << "\n    " << expectedLabel << ' ' << show(expected)
       << "\n    " << actualLabel << ' ' << show(actual) << '\n';
  };
  if (expected.output != actual.output) {
    size_t offset = llvm::mismatch(expected.output, actual.output).first -
                    expected.output.begin();
    size_t line = StringRef(expected.output).take_front(offset).count('\n') + 1;
    print("line " + Twine(line) + " of the output",
          [&](const Outcome &run) { return quoteLine(run.output, offset); });
  }
  if (expected.status != actual.status)
    print("the exit status",
          [](const Outcome &run) { return std::to_string(run.status); });
  if (expected.error != actual.error)
    print("the run-time error", [](const Outcome &run) {
      return run.error.empty() ? "(none)" : StringRef(run.error).rtrim().str();
    });
  for (StringRef line : llvm::split(actual.notes, '\n'))
    if (!line.empty())
      os.indent(5 + actualLabel.size()) << line << '\n';
}

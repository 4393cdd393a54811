//===- Specimen.cpp - Programs that are IR --------------------------------===//
//
// The interpreter, on IR that no pass has touched, says what they must do.
//
//===----------------------------------------------------------------------===//

#include "Tools/Smith/Specimen.h"
#include "Checking/Execution.h"
#include "Support/Symbols.h"
#include "Tools/Smith/Compiler.h"
#include "Tools/Smith/IR/IRMaker.h"
#include "Tools/Smith/IR/Reducer.h"

#include "mlir/Parser/Parser.h"
#include "llvm/ADT/StringExtras.h"

using namespace prev;
using namespace prev::smith;
using llvm::StringRef;
using mlir::ModuleOp;

constexpr uint64_t kMaxSteps = 2'000'000;
constexpr llvm::StringLiteral kFileName = "draft";

static mlir::OwningOpRef<ModuleOp> parse(StringRef text) {
  auto module =
      mlir::parseSourceString<ModuleOp>(text, &getContext(), kFileName);
  if (!module)
    llvm::reportFatalInternalError("the generator has written invalid IR");
  return module;
}

namespace {

class IRSpecimen final : public Specimen {
public:
  IRSpecimen(std::string text, Expectation expected)
      : text(std::move(text)), expected(std::move(expected)) {}

  std::string print() const override { return text; }
  Expectation evaluate() const override { return expected; }
  std::unique_ptr<Specimen> reduce(Test stillFails) const override;

private:
  std::string text;
  Expectation expected;
};

} // namespace

std::unique_ptr<Specimen> IRSpecimen::reduce(Test stillFails) const {
  auto best = std::make_unique<IRSpecimen>(*this);
  ir::reduce(parse(text), [&](ModuleOp module) {
    if (!module.lookupSymbol(kMainSymbol))
      return false;
    llvm::FailureOr<Outcome> run = execute(module, expected.input, kMaxSteps);
    if (failed(run) || run->ending != Outcome::Defined)
      return false;
    std::string printed;
    llvm::raw_string_ostream(printed) << module << '\n';
    IRSpecimen candidate(printed, {expected.input, run->output});
    if (!stillFails(candidate))
      return false;
    *best = candidate;
    return true;
  });
  return best;
}

static std::string print(llvm::ArrayRef<ir::Line> lines) {
  std::string text;
  size_t depth = 0;
  for (const ir::Line &entry : lines) {
    StringRef line = StringRef(entry.text).rtrim();
    depth -= line.starts_with('}');
    text.append(2 * (depth - line.starts_with('^')), ' ');
    text += line;
    text += '\n';
    depth += line.ends_with('{');
  }
  return text;
}

/// Returns the line that made the poison, or else the line of the fault.
static size_t findCulprit(const Outcome &run) {
  StringRef report =
      StringRef(run.notes).contains("it comes from") ? run.notes : run.error;
  size_t line = 0;
  if (!report.consume_front(kFileName) || !report.consume_front(":") ||
      report.consumeInteger(10, line))
    return 0;
  return line;
}

std::unique_ptr<Specimen> smith::generateIR(const Recipe &recipe) {
  for (uint64_t seed = recipe.seed;; seed = Random(seed).getBits()) {
    auto [lines, input] = ir::IRMaker(seed).run();
    for (;;) {
      std::string text = print(lines);
      llvm::FailureOr<Outcome> run = execute(*parse(text), input, kMaxSteps);
      if (succeeded(run) && run->ending == Outcome::Defined)
        return std::make_unique<IRSpecimen>(text,
                                            Expectation{input, run->output});
      // Calls in loops in calls may take too long, and then a new start is
      // best.
      if (succeeded(run) && run->ending != Outcome::Fault)
        break;
      size_t line = succeeded(run) ? findCulprit(*run) : 0;
      if (line == 0 || lines[line - 1].tamed.empty())
        llvm::reportFatalInternalError(
            "the generator has written a faulty program: " +
            llvm::Twine(succeeded(run) ? run->error : ""));
      std::vector<std::string> tamed = std::move(lines[line - 1].tamed);
      auto place = lines.erase(lines.begin() + line - 1);
      for (const std::string &other : llvm::reverse(tamed))
        place = lines.insert(place, {other});
    }
  }
}

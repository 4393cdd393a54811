//===- PassWatch.cpp - Tells of passes that go wrong ----------------------===//

#include "Driver/PassWatch.h"
#include "Checking/PipelineSteps.h"
#include "Support/Crashes.h"
#include "Support/Tool.h"
#include "Upstream/Upstream.h"

#include "mlir/IR/SymbolTable.h"
#include "mlir/Pass/Pass.h"
#include "mlir/Pass/PassInstrumentation.h"
#include "mlir/Pass/PassManager.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/Support/PrettyStackTrace.h"

using namespace mlir;
using namespace prev;

namespace {

/// It holds only names, as the IR may be broken by the time that it prints.
class RunningPass : public llvm::PrettyStackTraceEntry {
public:
  RunningPass(Pass *pass, Operation *op, bool verifiesEach)
      : pass(pass->getArgument()), verifiesEach(verifiesEach),
        symbol(
            op->getAttrOfType<StringAttr>(SymbolTable::getSymbolAttrName())) {}

  void print(raw_ostream &os) const override {
    os << "while running pass '" << pass << "'";
    if (symbol)
      os << " on '" << symbol.getValue() << "'";
    if (!verifiesEach)
      os << "; --verify-each shows whether an earlier pass left invalid IR";
  }

private:
  StringRef pass;
  bool verifiesEach;
  StringAttr symbol;
};

class PassWatch : public PassInstrumentation {
public:
  explicit PassWatch(bool verifiesEach) : verifiesEach(verifiesEach) {}

private:
  /// A pass without a name only runs or checks others.
  static bool isNamed(Pass *pass) { return !pass->getArgument().empty(); }

  void runBeforePass(Pass *pass, Operation *op) override {
    prepareThreadForCrashReport();
    if (isNamed(pass))
      running.push_back(std::make_unique<RunningPass>(pass, op, verifiesEach));
  }
  void runAfterPass(Pass *pass, Operation *) override {
    if (isNamed(pass))
      running.pop_back();
  }
  void runAfterPassFailed(Pass *pass, Operation *op) override {
    runAfterPass(pass, op);
  }

  static inline thread_local std::vector<std::unique_ptr<RunningPass>> running;
  bool verifiesEach;
};

} // namespace

void prev::namePassesInCrashReports(PassManager &pm, bool verifiesEach) {
  pm.addInstrumentation(std::make_unique<PassWatch>(verifiesEach));
}

void prev::warnOfUnsoundPasses(const OpPassManager &pm) {
  static llvm::StringSet<> told;
  for (const PipelineStep &step : splitPipeline(pm))
    if (StringRef fault = upstream::describeUnsoundness(step.passName);
        !fault.empty() && told.insert(step.passName).second)
      reportWarning("upstream's pass '" + step.passName +
                    "' is known to be unsound: " + fault);
}

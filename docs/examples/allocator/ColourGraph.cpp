// A register allocator that colours the interference graph, after Chaitin and
// Briggs. It takes values out of the graph, easy ones first, and then colours
// them in the reverse order. A value that finds no colour is spilled.

#include "prev/Transforms/RegisterAllocation.h"

#include "mlir/Pass/Pass.h"
#include "mlir/Pass/PassRegistry.h"
#include "mlir/Tools/Plugins/PassPlugin.h"
#include "llvm/ADT/BitVector.h"
#include "llvm/ADT/SetVector.h"

using namespace mlir;
using namespace prev::mmix;

/// Returns the values in the order in which they leave the graph.
static SmallVector<Value> simplify(const AllocationProblem &problem) {
  // A value with fewer neighbours than colours is sure to get one.
  DenseMap<Value, size_t> degrees;
  llvm::SetVector<Value> order;
  auto leaveIfEasy = [&](Value value) {
    if (degrees[value] < problem.getRegisterLimit(value))
      order.insert(value);
  };
  for (Value value : llvm::reverse(problem.getValues())) {
    degrees[value] = problem.getNeighbors(value).size();
    leaveIfEasy(value);
  }

  auto getPrice = [&](Value value) {
    return order.contains(value) ? HUGE_VAL
                                 : problem.getSpillCost(value) /
                                       static_cast<double>(degrees[value] + 1);
  };
  for (size_t gone = 0; gone < degrees.size(); ++gone) {
    // If no value is easy, the cheapest to spill goes, and may yet be lucky.
    if (gone == order.size())
      order.insert(
          *llvm::min_element(problem.getValues(), [&](Value a, Value b) {
            return getPrice(a) < getPrice(b);
          }));
    for (Value neighbor : problem.getNeighbors(order[gone])) {
      --degrees[neighbor];
      leaveIfEasy(neighbor);
    }
  }
  return SmallVector<Value>(order.getArrayRef());
}

static RegisterAssignment colour(const AllocationProblem &problem) {
  DenseMap<Value, SmallVector<std::pair<Value, double>>> partners;
  for (const ValueCopy &copy : problem.getCopies()) {
    partners[copy.from].emplace_back(copy.to, copy.frequency);
    partners[copy.to].emplace_back(copy.from, copy.frequency);
  }

  RegisterAssignment registers;
  SmallVector<Value> order = simplify(problem);
  for (Value value : llvm::reverse(order)) {
    llvm::BitVector isFree(problem.getRegisterCount());
    isFree.set(0, problem.getRegisterLimit(value));
    for (Value neighbor : problem.getNeighbors(value))
      if (registers.contains(neighbor))
        isFree.reset(registers[neighbor]);
    if (isFree.none())
      continue;

    // Of the free colours, take the one that saves the most moves.
    SmallVector<double> savings(problem.getRegisterCount());
    for (auto [partner, frequency] : partners.lookup(value))
      if (registers.contains(partner))
        savings[registers[partner]] += frequency;
    for (const RegisterHint &hint : problem.getHints(value))
      if (!hint.call)
        savings[hint.offset] += hint.frequency;
    unsigned best = isFree.find_first();
    for (unsigned number : isFree.set_bits())
      if (savings[number] > savings[best])
        best = number;
    registers[value] = best;
  }
  return registers;
}

namespace {

struct ColourGraph : PassWrapper<ColourGraph, OperationPass<FuncOp>> {
  MLIR_DEFINE_EXPLICIT_INTERNAL_INLINE_TYPE_ID(ColourGraph)

  StringRef getArgument() const override { return "colour-graph"; }
  StringRef getDescription() const override {
    return "Allocate registers by colouring the interference graph";
  }
  void runOnOperation() override {
    if (failed(allocateRegisters(getOperation(), colour)))
      signalPassFailure();
  }
};

} // namespace

extern "C" PassPluginLibraryInfo mlirGetPassPluginInfo() {
  return {MLIR_PLUGIN_API_VERSION, "ColourGraph", "1",
          [] { PassRegistration<ColourGraph>(); }};
}

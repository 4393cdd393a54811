//===- LowerSwitches.cpp - Turn switches into scf.index_switch ------------===//
//
// A *run* is a row of arms, each of which may fall into the next. The runs
// exclude one another, so each becomes a case. Where a run has several labels,
// switches that only yield numbers first find the run, and the place in it.
//
//===----------------------------------------------------------------------===//

#include "prev/Dialect/PrevOps.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/SCF/IR/SCF.h"

namespace prev {
#define GEN_PASS_DEF_LOWERSWITCHESPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

/// Within a nest no test follows an arm, which is quicker, and is right even if
/// a `longjmp` leads into the arm. But a very deep one is slow to compile.
constexpr size_t kMaxNesting = 32;

namespace {
/// An arm with code, and the labels that lead straight to it.
struct Entry {
  Region *arm;
  ArrayRef<int64_t> labels;
};
} // namespace

static bool mayFallThrough(Region &arm) {
  Operation *last = arm.front().getTerminator()->getPrevNode();
  while (auto scope = dyn_cast_if_present<CompoundOp>(last))
    last = scope.getBody()->getTerminator()->getPrevNode();
  return !isa_and_present<LeaveOp, ThrowOp>(last);
}

static void inlineArm(Region &arm, OpBuilder &builder) {
  arm.front().getTerminator()->erase();
  builder.getBlock()->getOperations().splice(builder.getInsertionPoint(),
                                             arm.front().getOperations());
}

/// The last entry is the default, with or without code.
static SmallVector<Entry> findEntries(SwitchOp op) {
  SmallVector<Entry> entries;
  size_t first = 0;
  for (auto [index, arm] : llvm::enumerate(op.getArms())) {
    if (llvm::hasSingleElement(arm.front()))
      continue;
    entries.push_back({&arm, op.getLabels().slice(first, index + 1 - first)});
    first = index + 1;
  }
  entries.push_back({&op.getDefaultArm(), {}});
  return entries;
}

static void enter(Region &region, ImplicitLocOpBuilder &builder,
                  ValueRange results = {}) {
  builder.createBlock(&region);
  builder.setInsertionPoint(scf::YieldOp::create(builder, results));
}

static Value createIndex(ImplicitLocOpBuilder &builder, size_t value) {
  return arith::ConstantIndexOp::create(builder, static_cast<int64_t>(value));
}

/// Returns `number[i]` for the label `cases[i]`, or else the last number.
static Value createLookUp(ImplicitLocOpBuilder builder, Value key,
                          ArrayRef<int64_t> cases, ArrayRef<size_t> numbers) {
  auto values = llvm::map_to_vector(
      numbers, [&](size_t number) { return createIndex(builder, number); });
  auto choice = scf::IndexSwitchOp::create(builder, builder.getIndexType(), key,
                                           cases, cases.size());
  for (auto [region, value] : llvm::zip(choice.getCaseRegions(), values))
    enter(region, builder, value);
  enter(choice.getDefaultRegion(), builder, values.back());
  return choice.getResult(0);
}

/// Emits the arms of a run from the one whose place in it is `start`.
static void emitRun(ImplicitLocOpBuilder &builder, ArrayRef<Entry> run,
                    Value start) {
  auto enterUnlessSkipped = [&](size_t place) {
    auto branch = IfOp::create(
        builder, arith::CmpIOp::create(builder, arith::CmpIPredicate::ule,
                                       start, createIndex(builder, place)));
    IfOp::ensureTerminator(branch.getThenRegion(), builder, builder.getLoc());
    builder.setInsertionPointToStart(&branch.getThenRegion().front());
  };
  for (size_t first = 0; first < run.size(); first += kMaxNesting) {
    OpBuilder::InsertionGuard guard(builder);
    size_t end = std::min(first + kMaxNesting, run.size());
    for (size_t place : llvm::reverse(llvm::seq(first, end))) {
      if (place + 1 < run.size())
        enterUnlessSkipped(place);
      Region &arm = *run[place].arm;
      if (arm.empty())
        continue;
      Operation *head = &arm.front().front();
      bool hasCode = !llvm::hasSingleElement(arm.front());
      inlineArm(arm, builder);
      if (hasCode)
        builder.setInsertionPoint(head);
    }
  }
}

static void lowerSwitch(SwitchOp op) {
  SmallVector<Entry> entries = findEntries(op);
  SmallVector<ArrayRef<Entry>> runs;
  for (ArrayRef<Entry> rest = entries; !rest.empty();) {
    size_t length = 1;
    while (length < rest.size() && mayFallThrough(*rest[length - 1].arm))
      ++length;
    runs.push_back(rest.take_front(length));
    rest = rest.drop_front(length);
  }

  // The default needs no case, and neither do the labels that lead to it.
  SmallVector<int64_t> labels;
  SmallVector<size_t> runNumbers, places;
  for (auto [number, run] : llvm::enumerate(runs)) {
    for (auto [place, entry] : llvm::enumerate(run)) {
      llvm::append_range(labels, entry.labels);
      runNumbers.resize(labels.size(), number);
      places.resize(labels.size(), place);
    }
  }
  runNumbers.push_back(runs.size() - 1);
  places.push_back(runs.back().size() - 1);

  ImplicitLocOpBuilder builder(op.getLoc(), op);
  Value key = arith::IndexCastOp::create(builder, builder.getIndexType(),
                                         op.getValue());
  Value start = runs.size() < entries.size()
                    ? createLookUp(builder, key, labels, places)
                    : nullptr;
  // A case has only one label.
  if (labels.size() >= runs.size()) {
    key = createLookUp(builder, key, labels, runNumbers);
    labels = llvm::to_vector(llvm::seq<int64_t>(runs.size() - 1));
  }
  auto choice = scf::IndexSwitchOp::create(builder, TypeRange(), key, labels,
                                           labels.size());
  for (auto [number, run] : llvm::enumerate(runs)) {
    enter(number < labels.size() ? choice.getCaseRegions()[number]
                                 : choice.getDefaultRegion(),
          builder);
    emitRun(builder, run, start);
  }
  op.erase();
}

namespace {

struct LowerSwitches : prev::impl::LowerSwitchesPassBase<LowerSwitches> {
  void runOnOperation() override { getOperation()->walk(lowerSwitch); }
};

} // namespace
